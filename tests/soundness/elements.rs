//! Element types that notice a leak, a second drop or a misplaced address.

use std::cell::{Cell, RefCell};
use std::collections::HashSet;

pub trait Element: Clone {
    fn new(value: u32) -> Self;
    /// `None` if the type has no room for a value.
    fn value(&self) -> Option<u32>;
}

impl Element for f64 {
    fn new(value: u32) -> Self {
        value.into()
    }

    fn value(&self) -> Option<u32> {
        Some(*self as u32)
    }
}

#[derive(Clone)]
#[repr(align(64))]
pub struct Aligned(u32);

impl Element for Aligned {
    fn new(value: u32) -> Self {
        Self(value)
    }

    fn value(&self) -> Option<u32> {
        assert_eq!(std::hint::black_box(std::ptr::from_ref(self)).addr() % 64, 0);
        Some(self.0)
    }
}

thread_local! {
    static LIVE: RefCell<HashSet<u64>> = RefCell::default();
    static SERIAL: Cell<u64> = const { Cell::new(0) };
    static LIVE_EMPTY: Cell<isize> = const { Cell::new(0) };
    static FAULTS: Cell<usize> = const { Cell::new(0) };
    static FUSE: Cell<Option<(Trigger, usize)>> = const { Cell::new(None) };
}

/// How many `Tracked` and `Empty` values exist on this thread. It fails if one was used after its drop.
pub fn live() -> usize {
    assert_eq!(FAULTS.replace(0), 0, "an element was dropped twice or used after its drop");
    LIVE.with_borrow(HashSet::len) + usize::try_from(LIVE_EMPTY.get()).expect("too many drops")
}

/// Forgets the values that a panicking `drop` was allowed to leak.
pub fn forget_leaks() {
    LIVE.with_borrow_mut(HashSet::clear);
}

/// The events that a fuse counts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trigger {
    /// Making, cloning or comparing an element.
    Create,
    Drop,
}

/// Lets `spared` events pass, and panics at the next.
pub fn light_fuse(trigger: Trigger, spared: usize) {
    FUSE.set(Some((trigger, spared)));
}

/// Whether the fuse was still burning.
pub fn put_out_fuse() -> bool {
    FUSE.take().is_some()
}

pub fn event(kind: Trigger) {
    match FUSE.get() {
        Some((trigger, 0)) if trigger == kind => {
            FUSE.set(None);
            // This skips the panic hook, which would print thousands of messages.
            std::panic::resume_unwind(Box::new(Trigger::Create));
        }
        Some((trigger, left)) if trigger == kind => FUSE.set(Some((trigger, left - 1))),
        _ => {}
    }
}

/// Owns heap memory, so that a sanitizer sees its faults too.
#[derive(Debug)]
pub struct Tracked {
    serial: u64,
    value: Box<u32>,
}

impl Element for Tracked {
    fn new(value: u32) -> Self {
        event(Trigger::Create);
        let serial = SERIAL.replace(SERIAL.get() + 1);
        LIVE.with_borrow_mut(|live| live.insert(serial));
        Self { serial, value: Box::new(value) }
    }

    fn value(&self) -> Option<u32> {
        assert!(LIVE.with_borrow(|live| live.contains(&self.serial)), "used after its drop");
        Some(*self.value)
    }
}

impl Clone for Tracked {
    fn clone(&self) -> Self {
        Self::new(self.value().unwrap())
    }
}

impl Default for Tracked {
    fn default() -> Self {
        Self::new(0)
    }
}

impl Drop for Tracked {
    fn drop(&mut self) {
        if !LIVE.with_borrow_mut(|live| live.remove(&self.serial)) {
            FAULTS.set(FAULTS.get() + 1);
        }
        event(Trigger::Drop);
    }
}

impl PartialEq for Tracked {
    fn eq(&self, other: &Self) -> bool {
        self.value() == other.value()
    }
}

impl PartialOrd for Tracked {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        event(Trigger::Create);
        self.value().partial_cmp(&other.value())
    }
}

/// For the methods that ask for a total order.
#[derive(Clone, PartialEq)]
pub struct Ordered(pub Tracked);

impl Eq for Ordered {}

impl Ord for Ordered {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.0.partial_cmp(&other.0).unwrap()
    }
}

impl PartialOrd for Ordered {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

macro_rules! arithmetic {
    ($($operator:ident $method:ident $wrapping:ident)*) => {$(
        impl std::ops::$operator for Tracked {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                Self::new(self.value.$wrapping(*other.value))
            }
        }
    )*};
}
arithmetic!(Add add wrapping_add Sub sub wrapping_sub Mul mul wrapping_mul Div div wrapping_div Rem rem wrapping_rem);

impl std::ops::Neg for Tracked {
    type Output = Self;

    fn neg(self) -> Self {
        Self::new(self.value.wrapping_neg())
    }
}

impl num_traits::Num for Tracked {
    type FromStrRadixErr = std::num::ParseIntError;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self, Self::FromStrRadixErr> {
        u32::from_str_radix(text, radix).map(Self::new)
    }
}

impl num_traits::ToPrimitive for Tracked {
    fn to_i64(&self) -> Option<i64> {
        event(Trigger::Create);
        self.value().map(i64::from)
    }

    fn to_u64(&self) -> Option<u64> {
        self.to_i64().map(i64::cast_unsigned)
    }
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Tracked {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        u32::deserialize(deserializer).map(Self::new)
    }
}

impl std::ops::AddAssign for Tracked {
    fn add_assign(&mut self, other: Self) {
        *self = self.clone() + other;
    }
}

impl num_traits::Zero for Tracked {
    fn zero() -> Self {
        Self::new(0)
    }

    fn is_zero(&self) -> bool {
        *self.value == 0
    }
}

impl num_traits::One for Tracked {
    fn one() -> Self {
        Self::new(1)
    }
}

/// Zero-sized, and counts its drops.
pub struct Empty(());

impl Element for Empty {
    fn new(_: u32) -> Self {
        LIVE_EMPTY.set(LIVE_EMPTY.get() + 1);
        Self(())
    }

    fn value(&self) -> Option<u32> {
        None
    }
}

impl Clone for Empty {
    fn clone(&self) -> Self {
        Self::new(0)
    }
}

impl Drop for Empty {
    fn drop(&mut self) {
        LIVE_EMPTY.set(LIVE_EMPTY.get() - 1);
    }
}
