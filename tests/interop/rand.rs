use rand::distr::{Distribution, StandardUniform};
use rand::{SeedableRng, rngs::SmallRng};
use rankwise::prelude::*;

#[test]
fn an_array_takes_the_next_samples_in_the_order_of_its_shape() {
    let expected: Vec<u32> = StandardUniform.sample_iter(SmallRng::seed_from_u64(3)).take(18).collect();
    let rng = &mut SmallRng::seed_from_u64(3);
    let rows = Array::<u32, _>::random_using((2, 3), StandardUniform, rng);
    let empty = Array::<u32, _>::random_using((2, 0), StandardUniform, rng);
    let columns = Array::<u32, _>::random_using(((2, 3), Order::F), StandardUniform, rng);
    let inline = Array::<u32, _>::random_using((shape![2, 3], Order::F), StandardUniform, rng);
    assert_eq!([rows.to_vec(), empty.to_vec(), columns.t().to_vec(), inline.t().to_vec()].concat(), expected);
}
