// Included once for each version of approx, with its traits in scope.

use crate::array::ArrayBase;
use crate::shape::rules::Equate;
use crate::storage::Data;

impl<T: AbsDiffEq<U, Epsilon: Clone>, U, D: Data<Elem = T, Shape: Equate<D2::Shape>>, D2: Data<Elem = U>>
    AbsDiffEq<ArrayBase<U, D2>> for ArrayBase<T, D>
{
    type Epsilon = T::Epsilon;

    fn default_epsilon() -> T::Epsilon {
        T::default_epsilon()
    }

    fn abs_diff_eq(&self, other: &ArrayBase<U, D2>, epsilon: T::Epsilon) -> bool {
        self.matches(other, |left, right| left.abs_diff_eq(right, epsilon.clone()))
    }
}

impl<T: RelativeEq<U, Epsilon: Clone>, U, D: Data<Elem = T, Shape: Equate<D2::Shape>>, D2: Data<Elem = U>>
    RelativeEq<ArrayBase<U, D2>> for ArrayBase<T, D>
{
    relative_epsilon!();

    fn default_max_relative() -> T::Epsilon {
        T::default_max_relative()
    }

    fn relative_eq(&self, other: &ArrayBase<U, D2>, epsilon: T::Epsilon, max_relative: T::Epsilon) -> bool {
        self.matches(other, |left, right| left.relative_eq(right, epsilon.clone(), max_relative.clone()))
    }
}

impl<T: UlpsEq<U, Epsilon: Clone>, U, D: Data<Elem = T, Shape: Equate<D2::Shape>>, D2: Data<Elem = U>>
    UlpsEq<ArrayBase<U, D2>> for ArrayBase<T, D>
{
    fn default_max_ulps() -> u32 {
        T::default_max_ulps()
    }

    fn ulps_eq(&self, other: &ArrayBase<U, D2>, epsilon: T::Epsilon, max_ulps: u32) -> bool {
        self.matches(other, |left, right| left.ulps_eq(right, epsilon.clone(), max_ulps))
    }
}
