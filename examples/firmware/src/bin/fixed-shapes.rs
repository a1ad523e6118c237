//! Arithmetic, products and `Zip` on fixed shapes, with inputs that the optimiser cannot see. The binary
//! must have no panic, formatting or `f64` routine among its symbols.
#![cfg_attr(target_os = "none", no_std, no_main)]

use core::hint::black_box;
use rankwise::linalg::{general_mat_mul, general_mat_vec_mul};
use rankwise::prelude::*;

firmware::program!(run);

type Wide = Array<f32, Shape![2, 3]>;
type Triple = Array<f32, Shape![3]>;

fn run() -> Option<()> {
    let (a, v) = black_box((array![[1.0, 2.0, 3.0], [4.0, 5.0, 6.0]], array![1.0, 0.0, -2.0]));
    arithmetic(&a, &v);
    in_place(a, &v);
    products(&a, &v);
    contractions(&a, &v);
    stacks(&a, &v);
    accumulated(&a, &v);
    zips(&a, &v);
    views(black_box(a.view()), black_box(a.t()));
    large(black_box(&Array::ones(shape![12, 12])));
    high_rank(&a);
    Some(())
}

#[inline(always)]
fn check<S: Shape>(name: &core::ffi::CStr, found: Array<f32, S>, expected: &[f32]) {
    firmware::check(name, found.as_slice().unwrap_or_default(), expected);
}

#[inline(never)]
fn arithmetic(a: &Wide, v: &Triple) {
    check(c"same shape", (a + a) * a - (a + a) / a, &[0.0, 6.0, 16.0, 30.0, 48.0, 70.0]);
    check(c"scalars", 2.0 * -a + 1.0, &[-1.0, -3.0, -5.0, -7.0, -9.0, -11.0]);
    check(c"broadcast", a * v, &[1.0, 0.0, -6.0, 4.0, 0.0, -12.0]);
    check(c"both stretched", a.column(0).insert_axis(Ax::<1>) + v, &[2.0, 1.0, -1.0, 5.0, 4.0, 2.0]);
    check(c"map", a.t().mapv(|x| x * x), &[1.0, 16.0, 4.0, 25.0, 9.0, 36.0]);
    check(c"equality", array![f32::from(u8::from(*a == a + v))], &[0.0]);
}

#[inline(never)]
fn in_place(mut a: Wide, v: &Triple) {
    a += v;
    a *= 2.0;
    a.scaled_add(3.0, v);
    a.row_mut(1).assign(v);
    check(c"in place", a, &[7.0, 4.0, -4.0, 1.0, 0.0, -2.0]);
}

#[inline(never)]
fn products(a: &Wide, v: &Triple) {
    check(c"matrices", a.dot(a.t()), &[14.0, 32.0, 32.0, 77.0]);
    check(c"matrix and vector", a.dot(v) + v.dot(a.t()), &[-10.0, -16.0]);
    check(c"vectors and trace", array![v.dot(v), a.trace()], &[5.0, 6.0]);
    check(c"outer", a.column(0).outer(v), &[1.0, 0.0, -2.0, 4.0, 0.0, -8.0]);
    check(c"cross", v.cross(a.row(0)), &[4.0, -5.0, 2.0]);
}

#[inline(never)]
fn contractions(a: &Wide, v: &Triple) {
    check(c"einsum", einsum!(a[i, k], a[j, k] => [i, j]), &[14.0, 32.0, 32.0, 77.0]);
    check(c"three operands", einsum!(a[i, k], v[k], a[i, j] => [j]), &[-37.0, -50.0, -63.0]);
    check(c"const slices", a.slice(s![.., const 1..]) - a.slice(s![.., const ..2]), &[1.0; 4]);
}

#[inline(never)]
fn stacks(a: &Wide, v: &Triple) {
    let stack = a.into_reshaped::<Shape![2, 1, 3]>();
    check(c"matmul", stack.matmul(a.t()), &[14.0, 32.0, 32.0, 77.0]);
    check(c"crosses", a.cross(v), &[-4.0, 5.0, -2.0, -10.0, 14.0, -5.0]);
    let blocks = array![[v[0], v[2]]].kron_as::<Shape![2, 6]>(a);
    check(c"kron", blocks, &[1.0, 2.0, 3.0, -2.0, -4.0, -6.0, 4.0, 5.0, 6.0, -8.0, -10.0, -12.0]);
}

#[inline(never)]
fn accumulated(a: &Wide, v: &Triple) {
    let (mut square, mut pair) = (Array::ones(shape![2, 2]), Array::ones(shape![2]));
    general_mat_mul(2.0, a, a.t(), 3.0, &mut square);
    general_mat_vec_mul(2.0, a, v, 3.0, &mut pair);
    check(c"gemm", square, &[31.0, 67.0, 67.0, 157.0]);
    check(c"gemv", pair, &[-7.0, -13.0]);
}

#[inline(never)]
fn zips(a: &Wide, v: &Triple) {
    let mut out = Wide::default();
    Zip::from(&mut out).and(a).and_broadcast(v).for_each(|out, &a, &v| *out = a * v);
    azip!((out in &mut out, &a in a) *out += a);
    check(c"zip", out, &[2.0, 2.0, -3.0, 8.0, 5.0, -6.0]);
    let indexed = Zip::indexed(a).map_collect(|(i, j), &a| a * (i + j) as f32);
    check(c"indexed", indexed, &[0.0, 2.0, 6.0, 4.0, 10.0, 18.0]);
    check(c"rows", Zip::from(a.rows()).map_collect(|row| row.dot(v)), &[-5.0, -8.0]);
    let six = Zip::from(a).and(a).and(a).and(a).and(a).and(&out);
    check(c"fold", array![six.fold(0.0, |sum, a, b, c, d, e, f| sum + a + b + c + d + e + f)], &[113.0]);
}

/// The strides of a view are known only at run time.
#[inline(never)]
fn views(wide: ArrayView<'_, f32, Shape![2, 3]>, tall: ArrayView<'_, f32, Shape![3, 2]>) {
    check(c"views", wide + tall.t(), &[2.0, 4.0, 6.0, 8.0, 10.0, 12.0]);
    check(c"product of views", wide.dot(tall), &[14.0, 32.0, 32.0, 77.0]);
    check(c"copy of a view", tall.to_owned(), &[1.0, 4.0, 2.0, 5.0, 3.0, 6.0]);
}

#[inline(never)]
fn large(ones: &Array<f32, Shape![12, 12]>) {
    check(c"large", ones.dot(ones) + ones, &[13.0; 144]);
}

#[inline(never)]
fn high_rank(a: &Wide) {
    let deep = a.into_reshaped::<Shape![1, 2, 1, 1, 1, 3]>();
    check(c"rank 6", deep * deep + deep, &[2.0, 6.0, 12.0, 20.0, 30.0, 42.0]);
}
