//! The examples of the parallel methods that each number of producers has. Only the first number shows them.

macro_rules! example {
    ([A] $method:ident) => {
        concat!("\n```\nuse rankwise::prelude::*;\n\n", example!($method), "```")
    };
    ([$($more:ident)*] $method:ident) => {
        ""
    };
    (par_for_each) => {
        "\
let mut a = array![1, 2, 3];
Zip::from(&mut a).and(&[10, 20, 30]).par_for_each(|x, y| *x += y);
assert_eq!(a, array![11, 22, 33]);
"
    };
    (par_fold) => {
        "\
let (a, b) = (array![1, 2, 3], array![4, 5, 6]);
let dot = Zip::from(&a).and(&b).par_fold(|| 0, |sum, x, y| sum + x * y, |left, right| left + right);
assert_eq!(dot, 32);
"
    };
    (par_map_collect) => {
        "\
let a = array![[1, 2, 3], [4, 5, 6]];
assert_eq!(Zip::from(a.rows()).par_map_collect(|row| row[0] * row[2]), array![3, 24]);
"
    };
    (par_map_assign_into) => {
        "\
let mut squares = array![0, 0, 0];
Zip::from(&array![1, 2, 3]).par_map_assign_into(&mut squares, |x| x * x);
assert_eq!(squares, array![1, 4, 9]);
"
    };
}
pub(super) use example;
