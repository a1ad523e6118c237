//! A shape as a list of extents, last axis first. Each rule is written once, on lists.

use super::{DynRank, Rank};

pub trait Listed {
    type List;
}

pub trait Unlist {
    type Shape;
}

macro_rules! list {
    ([] $tail:ty) => { $tail };
    ([$first:ident $($rest:ident)*] $tail:ty) => { list!([$($rest)*] ($first, $tail)) };
}

macro_rules! ranks {
    ($($rank:literal [$($extent:ident)*])*) => {$(
        impl<$($extent),*> Listed for Rank<$rank, $($extent),*> {
            type List = list!([$($extent)*] ());
        }

        impl<$($extent),*> Unlist for list!([$($extent)*] ()) {
            type Shape = Rank<$rank, $($extent),*>;
        }
    )*};
}

ranks! {
    0 [] 1 [A] 2 [A B] 3 [A B C] 4 [A B C D] 5 [A B C D E] 6 [A B C D E F] 7 [A B C D E F G] 8 [A B C D E F G H]
}

impl Listed for DynRank {
    type List = DynRank;
}

impl Unlist for DynRank {
    type Shape = DynRank;
}
