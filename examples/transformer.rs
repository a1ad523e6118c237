//! One block of a GPT-2-sized transformer. The batch size and the sequence length are known only at run time, so
//! they have names, and every other length is in the types.
//!
//! The mistakes that such code usually hides do not compile, even where the lengths happen to be equal:
//! a forgotten transpose, batch and time swapped, or heads merged without moving them back.

use rankwise::prelude::*;
use rankwise::stats::EmptyInput;
use std::error::Error;

axis_names! { Batch, Time }

const WIDTH: usize = 768;
const HEADS: usize = 12;
const HEAD_WIDTH: usize = WIDTH / HEADS;
const HIDDEN: usize = 4 * WIDTH;

/// `N` numbers for each token. They are `box` like the weights, from which results take their lengths.
type Tokens<const N: usize> = Array<f32, Shape![dyn Batch, dyn Time, box N]>;

/// Along the last axis, for any shape.
fn softmax<S: Shape>(x: Array<f32, S>) -> Result<Array<f32, S>, EmptyInput> {
    let raised = (&x - x.over(Axis::LAST).keepdims().max()?).exp();
    Ok(&raised / raised.over(Axis::LAST).keepdims().sum())
}

fn layer_norm<S: Shape>(x: &Array<f32, S>) -> Result<Array<f32, S>, EmptyInput> {
    let each = x.over(Axis::LAST).keepdims();
    Ok((x - each.mean()?) / (each.var(0.0)? + 1e-5).sqrt())
}

fn gelu(x: f32) -> f32 {
    0.5 * x * (1.0 + (0.797_884_6 * (x + 0.044_715 * x * x * x)).tanh())
}

struct Linear<const IN: usize, const OUT: usize> {
    weights: Array<f32, Shape![box [OUT, IN]]>,
    bias: Array<f32, Shape![OUT]>,
}

impl<const IN: usize, const OUT: usize> Linear<IN, OUT> {
    fn new(seed: u32) -> Self {
        Self { weights: noise(seed, Default::default()) * 0.1, bias: noise(seed + 100, Default::default()) }
    }

    fn apply(&self, x: &Tokens<IN>) -> Tokens<OUT> {
        einsum!(x[b, t, i], (self.weights)[o, i] => [b, t, o]) + self.bias
    }
}

struct Block {
    query: Linear<WIDTH, WIDTH>,
    key: Linear<WIDTH, WIDTH>,
    value: Linear<WIDTH, WIDTH>,
    output: Linear<WIDTH, WIDTH>,
    expand: Linear<WIDTH, HIDDEN>,
    contract: Linear<HIDDEN, WIDTH>,
}

impl Block {
    fn attend(&self, x: &Tokens<WIDTH>) -> Result<Tokens<WIDTH>, EmptyInput> {
        let projected = [&self.query, &self.key, &self.value].map(|layer| layer.apply(x));
        let [q, k, v] = projected
            .each_ref()
            .map(|x| rearrange!(x[b, t, (h, d)] => [b, h, t, d], h = const HEADS, d = const HEAD_WIDTH));

        let time = x.len_of(Time::axis());
        let future = Array::from_elem(shape![dyn Time = time, dyn Time = time], f32::NEG_INFINITY).triu(1);
        let scores = einsum!(q[b, h, i, d], k[b, h, j, d] => [b, h, i, j]) / (HEAD_WIDTH as f32).sqrt();
        let attention = softmax(scores + future)?;

        let heads = einsum!(attention[b, h, i, j], v[b, h, j, d] => [b, h, i, d]);
        let merged = rearrange!(heads[b, h, t, d] => [b, t, (h, d) = box WIDTH]);
        Ok(self.output.apply(&merged.into_owned()))
    }

    fn apply(&self, mut x: Tokens<WIDTH>) -> Result<Tokens<WIDTH>, Box<dyn Error>> {
        x += self.attend(&layer_norm(&x)?)?;
        x += self.contract.apply(&self.expand.apply(&layer_norm(&x)?).mapv_into(gelu));
        Ok(x)
    }
}

/// Values in -0.5..0.5 that `reference.py` can repeat.
fn noise<S: Shape>(seed: u32, shape: S) -> Array<f32, S> {
    let mut counter = seed << 24;
    Array::from_shape_simple_fn(shape, || {
        counter += 1;
        let bits = counter.wrapping_mul(0x9e37_79b9);
        ((bits ^ bits >> 15).wrapping_mul(0x85eb_ca6b) >> 8) as f32 / (1 << 24) as f32 - 0.5
    })
}

fn main() -> Result<(), Box<dyn Error>> {
    let block = Block {
        query: Linear::new(1),
        key: Linear::new(2),
        value: Linear::new(3),
        output: Linear::new(4),
        expand: Linear::new(5),
        contract: Linear::new(6),
    };
    let (batch, time) = (4, 4);
    let y = block.apply(noise(0, shape![dyn Batch = batch, dyn Time = time, box WIDTH]))?;

    let last_tokens = y.slice(s![.., -1, const ..2]);
    println!("{last_tokens:.4}");
    // From NumPy in float64: see `reference.py`.
    let expected = array![[-0.95413, 1.84497], [0.22923, 1.01923], [0.81076, 1.15064], [-0.05865, 2.30952]];
    assert!((last_tokens.loosen::<Shape![_, 2]>() - expected).abs().max()? < 1e-4);
    Ok(())
}
