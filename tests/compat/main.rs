//! Programs written for ndarray, each compiled against both libraries, and the gaps that porting showed.
#![allow(clippy::duplicate_mod)]

#[path = "../support/mod.rs"]
mod support;

mod borders;
mod statistics;

#[path = "."]
mod original {
    use ::ndarray;
    pub mod programs;
}

#[path = "."]
mod ported {
    use rankwise::compat as ndarray;
    pub mod programs;
}

macro_rules! same_output {
    ($($program:ident)*) => {$(
        #[test]
        fn $program() {
            let expected = original::programs::$program();
            assert!(!expected.is_empty());
            assert_eq!(ported::programs::$program(), expected);
        }
    )*};
}

same_output! {
    literals_have_run_time_lengths
    heat_spreads
    gradient_descent_fits_a_line
    nearest_centres
    code_is_generic_over_the_rank
    shapes_are_values
    shapes_add_up
    foreign_buffers_have_orders_and_strides
    slices_are_built_at_run_time
    arrays_are_reshaped
    statistics_have_their_result_types
    signatures_name_iterators_and_producers
}
