//! The manual: a page for each topic, beside the reference of each item.
//!
//! | Page | Topic |
//! |---|---|
//! | [Shapes](shapes) | the shape types, and writing generic functions |
//! | [Axes](axes) | named axes, `einsum!` and `rearrange!` |
//! | [Errors](errors) | common mistakes, with the compiler's output and the fix |
//! | [Migrating](migrating) | from ndarray and from NumPy |
//! | [Linear algebra](linalg) | solvers and decompositions, their accuracy and their speed |
//! | [Statistics](statistics) | definitions, methods, error bounds |
//! | [Embedded](embedded) | what works with no heap, and what it costs in flash |
//! | [Interop](interop) | files, serde, rayon and other crates |
//! | [Performance](performance) | speed by family, where we lose, and how to get the speed |
//! | [Architecture](architecture) | layers, invariants, adding an operation |
//! | [Examples](examples) | whole programs: a transformer block, an image pipeline, k-means and more |
//!
//! This module exists only in the documentation, and has nothing to import.
//!
//! # In the repository
//!
//! The pages are the files of `docs/`, and their commands are for a checkout of the repository. These
//! folders are crates of their own, which the published package leaves out:
//!
//! | Folder | Holds |
//! |---|---|
//! | `examples/firmware` | programs for Cortex-M0 and Cortex-M4 with no allocator, which run under QEMU |
//! | `benches/sweep` | every operation beside ndarray and NumPy, with a README on the method and a table of results |
//! | `benches/programs` | whole programs beside the same two |
//! | `benches/peers` | the core operations beside six libraries, with a README and a table of results |

/// Where the links between the pages lead in the API docs.
///
/// A page writes `[text][label]`, and defines the label at its end as a path in the repository. The first
/// definition of a label counts, so these go in front of each page. `.ci/reference` finds any that is missing.
#[cfg(not(doctest))]
macro_rules! links {
    () => {
        "
[architecture]: crate::manual::architecture
[axes]: crate::manual::axes
[axes#rearrange]: crate::manual::axes#rearrange
[embedded]: crate::manual::embedded
[embedded#the-firmware-example]: crate::manual::embedded#the-firmware-example
[embedded#without-a-heap]: crate::manual::embedded#without-a-heap
[errors]: crate::manual::errors
[interop]: crate::manual::interop
[interop#files-larger-than-memory]: crate::manual::interop#files-larger-than-memory
[linalg]: crate::manual::linalg
[linalg#speed]: crate::manual::linalg#speed
[migrating]: crate::manual::migrating
[performance]: crate::manual::performance
[shapes]: crate::manual::shapes
[shapes#cost-to-the-compiler]: crate::manual::shapes#cost-to-the-compiler
[statistics]: crate::manual::statistics
[benches/peers]: crate::manual#in-the-repository
[benches/programs]: crate::manual#in-the-repository
[benches/sweep]: crate::manual#in-the-repository
[examples/firmware]: crate::manual#in-the-repository
[examples/longley]: crate::manual::examples::longley
[examples/transformer]: crate::manual::examples::transformer

"
    };
}

// A doctest has only its page, so that a failure names a line of that file.
macro_rules! pages {
    ($($(#[$condition:meta])* $page:ident)*) => {$(
        $(#[$condition])*
        #[cfg_attr(not(doctest), doc = links!())]
        #[doc = include_str!(concat!("../docs/", stringify!($page), ".md"))]
        pub mod $page {}
    )*};
}

pages! {
    shapes axes errors migrating linalg statistics embedded performance architecture

    #[cfg_attr(doctest, cfg(all(feature = "csv", feature = "npy", feature = "serde", feature = "rayon", feature = "rand")))]
    #[cfg_attr(doctest, cfg(all(feature = "ndarray", feature = "nalgebra", feature = "faer", feature = "num-complex")))]
    interop
}

/// Whole programs
///
/// They are the files of `examples/`. In a checkout, `cargo run --release --example NAME` runs one.
#[cfg(not(doctest))]
pub mod examples {
    macro_rules! programs {
        ($($name:ident: $summary:literal,)*) => {$(
            #[doc = concat!($summary, "\n\n````rust")]
            #[doc = concat!(include_str!(concat!("../examples/", stringify!($name), ".rs")), "````")]
            pub mod $name {}
        )*};
    }

    programs! {
        quickstart: "A tour on real data: Michelson's measurements of the speed of light.",
        transformer: "One block of a transformer, with named axes, `einsum!` and `rearrange!`.",
        image_filter: "An image pipeline on a full-HD frame, with every length in the types.",
        kmeans: "k-means on any number of points in space.",
        least_squares: "A parabola through noisy points.",
        longley: "Principal components and a regression on series that nearly depend on each other.",
        finite_elements: "Strain, stress and stored energy in a mesh of cubes.",
        describe: "A command that summarises a text table or a `.npy` file. It needs the features `csv` and `npy`.",
    }
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
