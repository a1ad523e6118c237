//! The examples of the comparisons and the checked operators. They stand apart from the macro calls that declare
//! those methods, because a compile error quotes the whole call.

macro_rules! example {
    (of $method:ident) => {
        concat!(
            "\n```\nuse rankwise::prelude::*;\n\n",
            $crate::ops::elementwise::examples::example!($method),
            "```"
        )
    };
    (equal) => {
        "\
assert_eq!(array![1, 2, 3].equal(2), array![false, true, false]);
"
    };
    (try_equal) => {
        "\
let a = arr1(&[1, 2, 3]);
assert_eq!(a.try_equal(&[3, 2, 1]).unwrap(), array![false, true, false]);
assert!(a.try_equal(&[3, 2]).is_err());
"
    };
    (not_equal) => {
        "\
assert_eq!(array![1, 2, 3].not_equal(2), array![true, false, true]);
"
    };
    (try_not_equal) => {
        "\
let a = arr1(&[1, 2, 3]);
assert_eq!(a.try_not_equal(&[3, 2, 1]).unwrap(), array![true, false, true]);
assert!(a.try_not_equal(&[3, 2]).is_err());
"
    };
    (less) => {
        "\
assert_eq!(array![1, 2, 3].less(2), array![true, false, false]);
"
    };
    (try_less) => {
        "\
let a = arr1(&[1, 2, 3]);
assert_eq!(a.try_less(&[3, 2, 1]).unwrap(), array![true, false, false]);
assert!(a.try_less(&[3, 2]).is_err());
"
    };
    (less_equal) => {
        "\
assert_eq!(array![1, 2, 3].less_equal(2), array![true, true, false]);
"
    };
    (try_less_equal) => {
        "\
let a = arr1(&[1, 2, 3]);
assert_eq!(a.try_less_equal(&[3, 2, 1]).unwrap(), array![true, true, false]);
assert!(a.try_less_equal(&[3, 2]).is_err());
"
    };
    (greater) => {
        "\
assert_eq!(array![1, 2, 3].greater(2), array![false, false, true]);
"
    };
    (try_greater) => {
        "\
let a = arr1(&[1, 2, 3]);
assert_eq!(a.try_greater(&[3, 2, 1]).unwrap(), array![false, false, true]);
assert!(a.try_greater(&[3, 2]).is_err());
"
    };
    (greater_equal) => {
        "\
assert_eq!(array![1, 2, 3].greater_equal(2), array![false, true, true]);
"
    };
    (try_greater_equal) => {
        "\
let a = arr1(&[1, 2, 3]);
assert_eq!(a.try_greater_equal(&[3, 2, 1]).unwrap(), array![false, true, true]);
assert!(a.try_greater_equal(&[3, 2]).is_err());
"
    };
    (try_add) => {
        "\
let a = arr1(&[5, 7, 8]);
assert_eq!(a.try_add(&[1, 2, 3]).unwrap(), array![6, 9, 11]);
assert!(a.try_add(&[1, 2]).is_err());
"
    };
    (try_add_assign) => {
        "\
let mut a = arr1(&[5, 7, 8]);
assert!(a.try_add_assign(&[1, 2]).is_err());
a.try_add_assign(&[1, 2, 3]).unwrap();
assert_eq!(a, array![6, 9, 11]);
"
    };
    (try_sub) => {
        "\
let a = arr1(&[5, 7, 8]);
assert_eq!(a.try_sub(&[1, 2, 3]).unwrap(), array![4, 5, 5]);
assert!(a.try_sub(&[1, 2]).is_err());
"
    };
    (try_sub_assign) => {
        "\
let mut a = arr1(&[5, 7, 8]);
assert!(a.try_sub_assign(&[1, 2]).is_err());
a.try_sub_assign(&[1, 2, 3]).unwrap();
assert_eq!(a, array![4, 5, 5]);
"
    };
    (try_mul) => {
        "\
let a = arr1(&[5, 7, 8]);
assert_eq!(a.try_mul(&[1, 2, 3]).unwrap(), array![5, 14, 24]);
assert!(a.try_mul(&[1, 2]).is_err());
"
    };
    (try_mul_assign) => {
        "\
let mut a = arr1(&[5, 7, 8]);
assert!(a.try_mul_assign(&[1, 2]).is_err());
a.try_mul_assign(&[1, 2, 3]).unwrap();
assert_eq!(a, array![5, 14, 24]);
"
    };
    (try_div) => {
        "\
let a = arr1(&[5, 7, 8]);
assert_eq!(a.try_div(&[1, 2, 3]).unwrap(), array![5, 3, 2]);
assert!(a.try_div(&[1, 2]).is_err());
"
    };
    (try_div_assign) => {
        "\
let mut a = arr1(&[5, 7, 8]);
assert!(a.try_div_assign(&[1, 2]).is_err());
a.try_div_assign(&[1, 2, 3]).unwrap();
assert_eq!(a, array![5, 3, 2]);
"
    };
    (try_rem) => {
        "\
let a = arr1(&[5, 7, 8]);
assert_eq!(a.try_rem(&[1, 2, 3]).unwrap(), array![0, 1, 2]);
assert!(a.try_rem(&[1, 2]).is_err());
"
    };
    (try_rem_assign) => {
        "\
let mut a = arr1(&[5, 7, 8]);
assert!(a.try_rem_assign(&[1, 2]).is_err());
a.try_rem_assign(&[1, 2, 3]).unwrap();
assert_eq!(a, array![0, 1, 2]);
"
    };
    (try_bitand) => {
        "\
let a = arr1(&[5, 7, 8]);
assert_eq!(a.try_bitand(&[1, 2, 3]).unwrap(), array![1, 2, 0]);
assert!(a.try_bitand(&[1, 2]).is_err());
"
    };
    (try_bitand_assign) => {
        "\
let mut a = arr1(&[5, 7, 8]);
assert!(a.try_bitand_assign(&[1, 2]).is_err());
a.try_bitand_assign(&[1, 2, 3]).unwrap();
assert_eq!(a, array![1, 2, 0]);
"
    };
    (try_bitor) => {
        "\
let a = arr1(&[5, 7, 8]);
assert_eq!(a.try_bitor(&[1, 2, 3]).unwrap(), array![5, 7, 11]);
assert!(a.try_bitor(&[1, 2]).is_err());
"
    };
    (try_bitor_assign) => {
        "\
let mut a = arr1(&[5, 7, 8]);
assert!(a.try_bitor_assign(&[1, 2]).is_err());
a.try_bitor_assign(&[1, 2, 3]).unwrap();
assert_eq!(a, array![5, 7, 11]);
"
    };
    (try_bitxor) => {
        "\
let a = arr1(&[5, 7, 8]);
assert_eq!(a.try_bitxor(&[1, 2, 3]).unwrap(), array![4, 5, 11]);
assert!(a.try_bitxor(&[1, 2]).is_err());
"
    };
    (try_bitxor_assign) => {
        "\
let mut a = arr1(&[5, 7, 8]);
assert!(a.try_bitxor_assign(&[1, 2]).is_err());
a.try_bitxor_assign(&[1, 2, 3]).unwrap();
assert_eq!(a, array![4, 5, 11]);
"
    };
    (try_shl) => {
        "\
let a = arr1(&[5, 7, 8]);
assert_eq!(a.try_shl(&[1, 2, 3]).unwrap(), array![10, 28, 64]);
assert!(a.try_shl(&[1, 2]).is_err());
"
    };
    (try_shl_assign) => {
        "\
let mut a = arr1(&[5, 7, 8]);
assert!(a.try_shl_assign(&[1, 2]).is_err());
a.try_shl_assign(&[1, 2, 3]).unwrap();
assert_eq!(a, array![10, 28, 64]);
"
    };
    (try_shr) => {
        "\
let a = arr1(&[5, 7, 8]);
assert_eq!(a.try_shr(&[1, 2, 3]).unwrap(), array![2, 1, 1]);
assert!(a.try_shr(&[1, 2]).is_err());
"
    };
    (try_shr_assign) => {
        "\
let mut a = arr1(&[5, 7, 8]);
assert!(a.try_shr_assign(&[1, 2]).is_err());
a.try_shr_assign(&[1, 2, 3]).unwrap();
assert_eq!(a, array![2, 1, 1]);
"
    };
}
pub(super) use example;
