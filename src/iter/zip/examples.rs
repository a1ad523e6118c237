//! The examples of the methods that each number of producers has. Only the first number shows them.

macro_rules! example {
    ([A] $method:ident) => {
        concat!("\n```\n", $crate::iter::zip::examples::example!($method), "```")
    };
    ([$($more:ident)*] $method:ident) => {
        ""
    };
    (and) => {
        "\
use rankwise::prelude::*;

let a = array![[1, 2, 3], [4, 5, 6]];
// A row of `a` and an element of the vector at each step.
let scaled = Zip::from(a.rows()).and(&[1, 10]).map_collect(|row, factor| row[0] * factor);
assert_eq!(scaled, array![1, 40]);
"
    };
    (try_and) => {
        "\
use rankwise::prelude::*;

let (a, b) = (arr1(&[1, 2, 3]), arr1(&[1, 2]));
assert!(Zip::from(&a).try_and(&b).is_err());
assert_eq!(Zip::from(&a).try_and(&a)?.size(), 3);
# Ok::<(), rankwise::ShapeError>(())
"
    };
    (and_broadcast) => {
        "\
use rankwise::prelude::*;

let mut a = array![[1, 2, 3], [4, 5, 6]];
Zip::from(&mut a).and_broadcast(&[1, 10, 100]).for_each(|x, factor| *x *= factor);
assert_eq!(a, array![[1, 20, 300], [4, 50, 600]]);
"
    };
    (try_and_broadcast) => {
        "\
use rankwise::prelude::*;

let a = array![[1, 2, 3], [4, 5, 6]];
assert!(Zip::from(&a).try_and_broadcast(&arr1(&[1, 2, 3])).is_ok());
assert!(Zip::from(&a).try_and_broadcast(&arr1(&[1, 2])).is_err());
"
    };
    (map_assign_into) => {
        "\
use rankwise::prelude::*;

let a = array![[1, 2, 3], [4, 5, 6]];
let mut products = [0; 2];
Zip::from(a.rows()).map_assign_into(&mut products, |row| row[2] * row[0]);
assert_eq!(products, [3, 24]);
"
    };
    (for_each) => {
        "\
use rankwise::prelude::*;

let (mut position, speed) = (array![1, 2, 3], array![10, 0, -10]);
Zip::from(&mut position).and(&speed).for_each(|x, v| *x += 2 * v);
assert_eq!(position, array![21, 2, -17]);
"
    };
    (fold) => {
        "\
use rankwise::prelude::*;

let (a, b) = (array![1, 2, 3], array![4, 5, 6]);
assert_eq!(Zip::from(&a).and(&b).fold(0, |sum, x, y| sum + x * y), 32);
"
    };
    (fold_while) => {
        "\
use rankwise::FoldWhile::{Continue, Done};
use rankwise::prelude::*;

let a = array![[1, 2, 3], [4, 5, 6]];
let total = Zip::from(&a).fold_while(0, |sum, x| {
    if sum < 5 { Continue(sum + x) } else { Done(sum) }
});
assert!(total.is_done());
assert_eq!(total.into_inner(), 6);
"
    };
    (all) => {
        "\
use rankwise::prelude::*;

assert!(Zip::from(&array![1, 2, 3]).and(&[4, 5, 6]).all(|x, y| x < y));
"
    };
    (any) => {
        "\
use rankwise::prelude::*;

assert!(Zip::from(&array![1, 2, 3]).and(&[3, 2, 1]).any(|x, y| x == y));
"
    };
    (map_collect) => {
        "\
use rankwise::prelude::*;

let (a, b) = (array![1, 2, 3], arr1(&[4, 5, 6]));
let c: Array<i32, Shape![3]> = Zip::from(&a).and(&b).map_collect(|x, y| x * y + 1);
assert_eq!(c, array![5, 11, 19]);
"
    };
}
pub(super) use example;
