//! Each rule that computes, with a length that is not in the table, huge or generic, on either side. The
//! compiler must answer at once: the lines with no mark are accepted.
#![allow(unused)]

use rankwise::prelude::*;

type View<'a, S> = ArrayView<'a, f64, S>;

fn main() {}

fn lengths_of_real_size(images: View<Shape![_, 3, 224, 224]>, frame: View<Shape![box [1080, 1920, 3]]>) {
    images.reshape::<Shape![_, 150528]>();
    images.reshape::<Shape![_, 3072]>();
    frame.reshape::<Shape![box [540, 2, 960, 2, 3]]>();
    frame.reshape::<Shape![box [2073600, 3]]>();
    frame.reshape::<Shape![_, 44100]>();
    //^ cannot reshape `Rank<3, Boxed<1080>, Boxed<1920>, Boxed<3>>` into `Rank<2, Dyn, Fixed<44100>>`
}

fn more_bits_than_any_array(a: View<Shape![2047, 2047, 2047, 2047, 2047, 2047, 2047]>) {
    a.reshape::<Shape![_]>();
    //^ cannot reshape `Rank<7, Fixed<2047>, Fixed<2047>, Fixed<2047>, ..., ..., ..., ...>` into `Rank<1>`
}

fn reshape_from_unknown(a: View<Shape![_, 2053, 224]>) {
    a.reshape::<Shape![_, 224]>().t();
    //^ cannot reshape `Rank<3, Dyn, Fixed<2053>, Fixed<224>>` into `Rank<2, Dyn, Fixed<224>>`
}

fn reshape_from_huge(a: View<Shape![_, 9223372036854775807, 224]>) {
    a.reshape::<Shape![_, 224]>().t();
    //^ cannot reshape `Rank<3, Dyn, Fixed<9223372036854775807>, Fixed<224>>` into `Rank<2, Dyn, Fixed<224>>`
}

fn reshape_from_generic<const N: usize>(a: View<Shape![_, N, 224]>) {
    a.reshape::<Shape![_, 224]>().t();
    //^ cannot reshape `Rank<3, Dyn, Fixed<N>, Fixed<224>>` into `Rank<2, Dyn, Fixed<224>>`
}

fn reshape_into_unknown(a: View<Shape![_, 3, 224, 224]>) {
    a.reshape::<Shape![_, 2053]>().t();
    //^ cannot reshape `Rank<4, Dyn, Fixed<3>, Fixed<224>, Fixed<224>>` into `Rank<2, Dyn, Fixed<2053>>`
}

fn reshape_into_huge(a: View<Shape![_, 3, 224, 224]>) {
    a.reshape::<Shape![_, 9223372036854775807]>().t();
    //^ cannot reshape `Rank<4, Dyn, Fixed<3>, Fixed<224>, Fixed<224>>` into `Rank<2, Dyn, Fixed<9223372036854775807>>`
}

fn reshape_into_generic<const N: usize>(a: View<Shape![_, 3, 224, 224]>) {
    a.reshape::<Shape![_, N]>().t();
    //^ cannot reshape `Rank<4, Dyn, Fixed<3>, Fixed<224>, Fixed<224>>` into `Rank<2, Dyn, Fixed<N>>`
}

fn reshape_both_unknown(a: View<Shape![2053, 2047]>) {
    a.reshape::<Shape![2047, 2053]>().t();
    //^ cannot reshape `Rank<2, Fixed<2053>, Fixed<2047>>` into `Rank<2, Fixed<2047>, Fixed<2053>>`
}

fn reshape_both_huge(a: View<Shape![9223372036854775807, 2047]>) {
    a.reshape::<Shape![2047, 9223372036854775807]>().t();
    //^ cannot reshape `Rank<2, Fixed<9223372036854775807>, Fixed<2047>>` into `Rank<2, Fixed<2047>, Fixed<9223372036854775807>>`
}

fn reshape_both_generic<const N: usize>(a: View<Shape![N, 2047]>) {
    a.reshape::<Shape![2047, N]>().t();
    //^ cannot reshape `Rank<2, Fixed<N>, Fixed<2047>>` into `Rank<2, Fixed<2047>, Fixed<N>>`
}

fn carry_from_unknown(a: View<Shape![_, _, 2053]>) {
    a.reshape::<Shape![_, _, 12, 64]>().t();
    //^ cannot reshape `Rank<3, Dyn, Dyn, Fixed<2053>>` into `Rank<4, Dyn, Dyn, Fixed<12>, Fixed<64>>`
}

fn carry_from_huge(a: View<Shape![_, _, 9223372036854775807]>) {
    a.reshape::<Shape![_, _, 12, 64]>().t();
    //^ cannot reshape `Rank<3, Dyn, Dyn, Fixed<9223372036854775807>>` into `Rank<4, Dyn, Dyn, Fixed<12>, Fixed<64>>`
}

fn carry_from_generic<const N: usize>(a: View<Shape![_, _, N]>) {
    a.reshape::<Shape![_, _, 12, 64]>().t();
    //^ cannot reshape `Rank<3, Dyn, Dyn, Fixed<N>>` into `Rank<4, Dyn, Dyn, Fixed<12>, Fixed<64>>`
}

fn carry_into_unknown(a: View<Shape![_, _, 12, 64]>) {
    a.reshape::<Shape![_, _, 2053]>().t();
    //^ cannot reshape `Rank<4, Dyn, Dyn, Fixed<12>, Fixed<64>>` into `Rank<3, Dyn, Dyn, Fixed<2053>>`
}

fn carry_into_huge(a: View<Shape![_, _, 12, 64]>) {
    a.reshape::<Shape![_, _, 9223372036854775807]>().t();
    //^ cannot reshape `Rank<4, Dyn, Dyn, Fixed<12>, Fixed<64>>` into `Rank<3, Dyn, Dyn, Fixed<9223372036854775807>>`
}

fn carry_into_generic<const N: usize>(a: View<Shape![_, _, 12, 64]>) {
    a.reshape::<Shape![_, _, N]>().t();
    //^ cannot reshape `Rank<4, Dyn, Dyn, Fixed<12>, Fixed<64>>` into `Rank<3, Dyn, Dyn, Fixed<N>>`
}

fn stretch_left_unknown(a: View<Shape![box 1]>, b: View<Shape![2053]>) {
    (a + b).t();
    //^ cannot broadcast `Rank<1, Boxed<1>>` with `Rank<1, Fixed<2053>>`
}

fn stretch_left_huge(a: View<Shape![box 1]>, b: View<Shape![9223372036854775807]>) {
    (a + b).t();
}

fn stretch_left_generic<const N: usize>(a: View<Shape![box 1]>, b: View<Shape![N]>) {
    (a + b).t();
    //^ cannot broadcast `Rank<1, Boxed<1>>` with `Rank<1, Fixed<N>>`
}

fn stretch_right_unknown(a: View<Shape![box 2053]>, b: View<Shape![1]>) {
    (a * b).t();
    //^ cannot broadcast `Rank<1, Boxed<2053>>` with `Rank<1, Fixed<1>>`
}

fn stretch_right_huge(a: View<Shape![box 9223372036854775807]>, b: View<Shape![1]>) {
    (a * b).t();
}

fn stretch_right_generic<const N: usize>(a: View<Shape![box N]>, b: View<Shape![1]>) {
    (a * b).t();
    //^ cannot broadcast `Rank<1, Boxed<N>>` with `Rank<1, Fixed<1>>`
}

fn stretch_in_place_unknown(mut a: Array<f64, Shape![box 2053]>, b: View<Shape![1]>) {
    a -= b;
    //^ cannot broadcast `Rank<1, Fixed<1>>` to `Rank<1, Boxed<2053>>`
}

fn stretch_in_place_huge(mut a: Array<f64, Shape![box 9223372036854775807]>, b: View<Shape![1]>) {
    a -= b;
}

fn stretch_in_place_generic<const N: usize>(mut a: Array<f64, Shape![box N]>, b: View<Shape![1]>) {
    a -= b;
    //^ cannot broadcast `Rank<1, Fixed<1>>` to `Rank<1, Boxed<N>>`
}

fn stretch_stack_unknown(a: View<Shape![1, 2, 2]>, b: View<Shape![box 2053, 2, 2]>) {
    a.matmul(b).t();
    //^ cannot `matmul` `Rank<3, Fixed<1>, Fixed<2>, Fixed<2>>` by `Rank<3, Boxed<2053>, Fixed<2>, Fixed<2>>`
}

fn stretch_stack_huge(a: View<Shape![1, 2, 2]>, b: View<Shape![box 9223372036854775807, 2, 2]>) {
    a.matmul(b).t();
}

fn stretch_stack_generic<const N: usize>(a: View<Shape![1, 2, 2]>, b: View<Shape![box N, 2, 2]>) {
    a.matmul(b).t();
    //^ cannot `matmul` `Rank<3, Fixed<1>, Fixed<2>, Fixed<2>>` by `Rank<3, Boxed<N>, Fixed<2>, Fixed<2>>`
}

fn concatenate_first_unknown(a: View<Shape![2053]>, b: View<Shape![1080]>) {
    concatenate![Ax::<0>, a, b => box 2160].t();
    //^ cannot concatenate the lengths `(Fixed<2053>, Fixed<1080>)` into `Boxed<2160>`
}

fn concatenate_first_huge(a: View<Shape![9223372036854775807]>, b: View<Shape![1080]>) {
    concatenate![Ax::<0>, a, b => box 2160].t();
    //^ cannot concatenate the lengths `(Fixed<9223372036854775807>, Fixed<1080>)` into `Boxed<2160>`
}

fn concatenate_first_generic<const N: usize>(a: View<Shape![N]>, b: View<Shape![1080]>) {
    concatenate![Ax::<0>, a, b => box 2160].t();
    //^ cannot concatenate the lengths `(Fixed<N>, Fixed<1080>)` into `Boxed<2160>`
}

fn concatenate_second_unknown(a: View<Shape![1080]>, b: View<Shape![2053]>) {
    concatenate![Ax::<0>, a, b => box 2160].t();
    //^ cannot concatenate the lengths `(Fixed<1080>, Fixed<2053>)` into `Boxed<2160>`
}

fn concatenate_second_huge(a: View<Shape![1080]>, b: View<Shape![9223372036854775807]>) {
    concatenate![Ax::<0>, a, b => box 2160].t();
    //^ cannot concatenate the lengths `(Fixed<1080>, Fixed<9223372036854775807>)` into `Boxed<2160>`
}

fn concatenate_second_generic<const N: usize>(a: View<Shape![1080]>, b: View<Shape![N]>) {
    concatenate![Ax::<0>, a, b => box 2160].t();
    //^ cannot concatenate the lengths `(Fixed<1080>, Fixed<N>)` into `Boxed<2160>`
}

fn concatenate_total_unknown(a: View<Shape![1080]>) {
    concatenate![Ax::<0>, a, a => box 2053].t();
    //^ cannot concatenate the lengths `(Fixed<1080>, Fixed<1080>)` into `Boxed<2053>`
}

fn concatenate_total_huge(a: View<Shape![1080]>) {
    concatenate![Ax::<0>, a, a => box 9223372036854775807].t();
    //^ cannot concatenate the lengths `(Fixed<1080>, Fixed<1080>)` into `Boxed<9223372036854775807>`
}

fn concatenate_total_generic<const N: usize>(a: View<Shape![1080]>) {
    concatenate![Ax::<0>, a, a => box N].t();
    //^ cannot concatenate the lengths `(Fixed<1080>, Fixed<1080>)` into `Boxed<N>`
}

fn kron_left_unknown(a: View<Shape![2053, 2]>, b: View<Shape![1080, 2]>) {
    a.kron_as::<Shape![box 2160, 4]>(b).t();
    //^ the Kronecker product of `Rank<2, Fixed<2053>, Fixed<2>>` and `Rank<2, Fixed<1080>, Fixed<2>>` cannot have the shape `Rank<2, Boxed<2160>, Fixed<4>>`
}

fn kron_left_huge(a: View<Shape![9223372036854775807, 2]>, b: View<Shape![1080, 2]>) {
    a.kron_as::<Shape![box 2160, 4]>(b).t();
    //^ the Kronecker product of `Rank<2, Fixed<9223372036854775807>, Fixed<2>>` and `Rank<2, Fixed<1080>, Fixed<2>>` cannot have the shape `Rank<2, Boxed<2160>, Fixed<4>>`
}

fn kron_left_generic<const N: usize>(a: View<Shape![N, 2]>, b: View<Shape![1080, 2]>) {
    a.kron_as::<Shape![box 2160, 4]>(b).t();
    //^ the Kronecker product of `Rank<2, Fixed<N>, Fixed<2>>` and `Rank<2, Fixed<1080>, Fixed<2>>` cannot have the shape `Rank<2, Boxed<2160>, Fixed<4>>`
}

fn kron_right_unknown(a: View<Shape![1080, 2]>, b: View<Shape![2053, 2]>) {
    a.kron_as::<Shape![box 2160, 4]>(b).t();
    //^ the Kronecker product of `Rank<2, Fixed<1080>, Fixed<2>>` and `Rank<2, Fixed<2053>, Fixed<2>>` cannot have the shape `Rank<2, Boxed<2160>, Fixed<4>>`
}

fn kron_right_huge(a: View<Shape![1080, 2]>, b: View<Shape![9223372036854775807, 2]>) {
    a.kron_as::<Shape![box 2160, 4]>(b).t();
    //^ the Kronecker product of `Rank<2, Fixed<1080>, Fixed<2>>` and `Rank<2, Fixed<9223372036854775807>, Fixed<2>>` cannot have the shape `Rank<2, Boxed<2160>, Fixed<4>>`
}

fn kron_right_generic<const N: usize>(a: View<Shape![1080, 2]>, b: View<Shape![N, 2]>) {
    a.kron_as::<Shape![box 2160, 4]>(b).t();
    //^ the Kronecker product of `Rank<2, Fixed<1080>, Fixed<2>>` and `Rank<2, Fixed<N>, Fixed<2>>` cannot have the shape `Rank<2, Boxed<2160>, Fixed<4>>`
}

fn kron_result_unknown(a: View<Shape![1080, 2]>) {
    a.kron_as::<Shape![box 2053, 4]>(a).t();
    //^ the Kronecker product of `Rank<2, Fixed<1080>, Fixed<2>>` and `Rank<2, Fixed<1080>, Fixed<2>>` cannot have the shape `Rank<2, Boxed<2053>, Fixed<4>>`
}

fn kron_result_huge(a: View<Shape![1080, 2]>) {
    a.kron_as::<Shape![box 9223372036854775807, 4]>(a).t();
    //^ the Kronecker product of `Rank<2, Fixed<1080>, Fixed<2>>` and `Rank<2, Fixed<1080>, Fixed<2>>` cannot have the shape `Rank<2, Boxed<9223372036854775807>, Fixed<4>>`
}

fn kron_result_generic<const N: usize>(a: View<Shape![1080, 2]>) {
    a.kron_as::<Shape![box N, 4]>(a).t();
    //^ the Kronecker product of `Rank<2, Fixed<1080>, Fixed<2>>` and `Rank<2, Fixed<1080>, Fixed<2>>` cannot have the shape `Rank<2, Boxed<N>, Fixed<4>>`
}

fn blocks_left_unknown(a: View<Shape![2, 2053]>, b: View<Shape![2, 1080]>) {
    from_blocks![[a, b]].t();
    //^ cannot add up the lengths of these blocks
}

fn blocks_left_huge(a: View<Shape![2, 9223372036854775807]>, b: View<Shape![2, 1080]>) {
    from_blocks![[a, b]].t();
}

fn blocks_left_generic<const N: usize>(a: View<Shape![2, N]>, b: View<Shape![2, 1080]>) {
    from_blocks![[a, b]].t();
    //^ cannot add up the lengths of these blocks
}

fn blocks_below_unknown(a: View<Shape![1080, 2]>, b: View<Shape![2053, 2]>) {
    from_blocks![[a], [b]].t();
    //^ cannot add up the lengths of these blocks
}

fn blocks_below_huge(a: View<Shape![1080, 2]>, b: View<Shape![9223372036854775807, 2]>) {
    from_blocks![[a], [b]].t();
}

fn blocks_below_generic<const N: usize>(a: View<Shape![1080, 2]>, b: View<Shape![N, 2]>) {
    from_blocks![[a], [b]].t();
    //^ cannot add up the lengths of these blocks
}

fn trim_unknown(a: View<Shape![2053]>) {
    a.slice(s![const 1..-1;3]).t();
    //^ cannot slice `Rank<1, Fixed<2053>>` with these `const` entries
}

fn trim_huge(a: View<Shape![9223372036854775807]>) {
    a.slice(s![const 1..-1;3]).t();
}

fn trim_generic<const N: usize>(a: View<Shape![N]>) {
    a.slice(s![const 1..-1;3]).t();
    //^ cannot slice `Rank<1, Fixed<N>>` with these `const` entries
}

fn equal_lengths_unknown(a: View<Shape![box 2053, 2]>, b: View<Shape![2053, unit]>) {
    (a + b).t().dot(a).t();
}

fn equal_lengths_huge(a: View<Shape![box 9223372036854775807, 2]>, b: View<Shape![9223372036854775807, unit]>) {
    (a + b).t().dot(a).t();
}

fn equal_lengths_generic<const N: usize>(a: View<Shape![box N, 2]>, b: View<Shape![N, unit]>) {
    (a + b).t().dot(a).t();
}

fn zip_another_unknown(a: View<Shape![2053]>, b: View<Shape![1080]>) {
    Zip::from(a).and(b).size();
    //^ cannot zip `Rank<1, Fixed<2053>>` with `Rank<1, Fixed<1080>>`
}

fn zip_another_huge(a: View<Shape![9223372036854775807]>, b: View<Shape![1080]>) {
    Zip::from(a).and(b).size();
    //^ cannot zip `Rank<1, Fixed<9223372036854775807>>` with `Rank<1, Fixed<1080>>`
}

fn zip_another_generic<const N: usize>(a: View<Shape![N]>, b: View<Shape![1080]>) {
    Zip::from(a).and(b).size();
    //^ cannot zip `Rank<1, Fixed<N>>` with `Rank<1, Fixed<1080>>`
}
