//! A constant that is too large. rustc stops at it, so it has a program of its own.

fn main() {
    let _ = rankwise::Matrix::<f64, 200, 200>::EYE.sum();
    //^ an inline array of 40000 elements takes 320000 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200, 200]`
}
