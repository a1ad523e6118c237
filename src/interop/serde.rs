//! Arrays and accumulators in serde. An array has ndarray's format: a struct `Array` of a version `v`, the
//! lengths `dim`, and the elements `data` in row-major order.
#![forbid(unsafe_code)]

use crate::array::{ArrayBase, ArrayView};
use crate::layout::{check_count, count, wrong_count};
use crate::shape::{DynRank, Shape, checked_shape};
use crate::stats::Accumulator;
use crate::storage::{Data, DataOwned, Owned};
use core::fmt;
use core::marker::PhantomData;
use num_traits::Float;
use serde::de::{self, DeserializeSeed, Error as _, MapAccess, SeqAccess, Visitor};
use serde::ser::{SerializeStruct, SerializeTuple};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

const OPERATION: &str = "deserialize";
const VERSION: u8 = 1;
const FIELDS: &[&str] = &["v", "dim", "data"];
/// JSON lets a list stand for a struct, so the elements of a plain list arrive as those fields.
const NOT_A_LIST: &str =
    "an array with the fields `v`, `dim` and `data` (read a plain list as a `Vec`, and convert that)";

/// Writes the format of ndarray, whatever the layout.
///
/// ```
/// use rankwise::prelude::*;
///
/// let json = serde_json::to_string(&array![[1, 2], [3, 4]].t())?;
/// assert_eq!(json, r#"{"v":1,"dim":[2,2],"data":[1,3,2,4]}"#);
/// # Ok::<(), serde_json::Error>(())
/// ```
impl<T: Serialize, D: Data<Elem = T>> Serialize for ArrayBase<T, D> {
    fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        let mut fields = serializer.serialize_struct("Array", FIELDS.len())?;
        fields.serialize_field("v", &VERSION)?;
        fields.serialize_field("dim", &Dim(self.raw_dim()))?;
        fields.serialize_field("data", &RowMajor(self.view()))?;
        fields.end()
    }
}

/// Reads the format of ndarray, and checks the shape against the type and against the elements. Memory is
/// taken only as elements arrive, and an inline array takes none.
impl<'de, T: Deserialize<'de>, D: DataOwned<Elem = T>> Deserialize<'de> for ArrayBase<T, D> {
    fn deserialize<Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
        let () = crate::storage::Storable::<T, D::Shape>::CHECK;
        let mut elements = ElementList::Missing;
        let shape = deserializer.deserialize_struct("Array", FIELDS, ArrayVisitor(&mut elements))?;
        elements.take(shape)
    }
}

struct RowMajor<'a, T, S: Shape>(ArrayView<'a, T, S>);

impl<T: Serialize, S: Shape> Serialize for RowMajor<'_, T, S> {
    fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        serializer.collect_seq(self.0)
    }
}

/// The lengths: a tuple if the type knows the rank, and otherwise a sequence.
struct Dim<S>(S);

impl<S: Shape> Serialize for Dim<S> {
    fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        let Some(rank) = S::RANK else { return serializer.collect_seq(self.0.lens()) };
        let mut tuple = serializer.serialize_tuple(rank)?;
        self.0.lens().iter().try_for_each(|len| tuple.serialize_element(len))?;
        tuple.end()
    }
}

impl<'de, S: Shape> Deserialize<'de> for Dim<S> {
    fn deserialize<Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
        let mut room = [0; DynRank::MAX_RANK];
        let lens = match S::RANK {
            Some(rank) => deserializer.deserialize_tuple(rank, LensVisitor(&mut room)),
            None => deserializer.deserialize_seq(LensVisitor(&mut room)),
        }?;
        check_count(OPERATION, lens, 1).map_err(Z::Error::custom)?;
        checked_shape(OPERATION, lens).map(Self).map_err(Z::Error::custom)
    }
}

struct LensVisitor<'a>(&'a mut [usize]);

impl<'de, 'a> Visitor<'de> for LensVisitor<'a> {
    type Value = &'a [usize];

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the length of each axis, in {NOT_A_LIST}")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut lens: A) -> Result<&'a [usize], A::Error> {
        let mut rank = 0;
        while let Some(len) = lens.next_element()? {
            *self.0.get_mut(rank).ok_or_else(|| {
                A::Error::custom(format_args!("{OPERATION}: more axes than the limit of {rank}"))
            })? = len;
            rank += 1;
        }
        Ok(&self.0[..rank])
    }
}

/// The elements, which a map may give before their shape.
///
/// The visitors fill this in. If they returned an inline array, a debug build would put a copy of it in
/// each of the format's stack frames.
enum ElementList<T, S: Shape> {
    Missing,
    Shaped(Owned<T, S>),
    #[cfg(feature = "alloc")]
    Flat(alloc::vec::Vec<T>),
}

impl<T, S: Shape> ElementList<T, S> {
    #[cfg_attr(not(feature = "alloc"), allow(unused_variables))]
    fn take<D: DataOwned<Elem = T, Shape = S>, E: de::Error>(
        &mut self,
        shape: S,
    ) -> Result<ArrayBase<T, D>, E> {
        match core::mem::replace(self, Self::Missing) {
            Self::Missing => Err(E::missing_field("data")),
            Self::Shaped(owned) => Ok(ArrayBase::new(D::from_owned(owned))),
            #[cfg(feature = "alloc")]
            Self::Flat(elements) => {
                ArrayBase::from_shape_vec(shape, elements).map_err(|error| E::custom(error.during(OPERATION)))
            }
        }
    }
}

struct ElementsVisitor<'a, T, S: Shape> {
    /// The shape, if the data has told it yet.
    shape: Option<S>,
    out: &'a mut ElementList<T, S>,
}

impl<'de, T: Deserialize<'de>, S: Shape> DeserializeSeed<'de> for ElementsVisitor<'_, T, S> {
    type Value = ();

    fn deserialize<Z: Deserializer<'de>>(self, deserializer: Z) -> Result<(), Z::Error> {
        deserializer.deserialize_seq(self)
    }
}

impl<'de, T: Deserialize<'de>, S: Shape> Visitor<'de> for ElementsVisitor<'_, T, S> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the elements of an array")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut elements: A) -> Result<(), A::Error> {
        let shape = self.shape.or(S::COUNT.map(|_| S::default()));
        #[cfg(feature = "alloc")]
        if const { !crate::shape::is_inline::<S>() } {
            return collect(elements, shape.as_ref().map(S::lens))
                .map(|flat| *self.out = ElementList::Flat(flat));
        }
        let shape = shape.unwrap_or_default();
        let owned = Owned::try_build(shape, |filler| {
            let lens = shape.lens();
            for taken in 0..count(lens) {
                let too_few = || A::Error::custom(wrong_count(OPERATION, taken, lens));
                filler.push(elements.next_element()?.ok_or_else(too_few)?);
            }
            elements.next_element::<T>()?.map_or(Ok(()), |_| Err(too_many(lens)))
        });
        owned.map(|owned| *self.out = ElementList::Shaped(owned))
    }
}

/// Reads no more elements than `lens` holds, into a buffer that at most doubles what has arrived.
#[cfg(feature = "alloc")]
fn collect<'de, T: Deserialize<'de>, A: SeqAccess<'de>>(
    mut elements: A,
    lens: Option<&[usize]>,
) -> Result<alloc::vec::Vec<T>, A::Error> {
    const FIRST_CAPACITY: usize = 16;
    let (mut buffer, most) = (alloc::vec::Vec::new(), lens.map_or(usize::MAX, count));
    while let Some(element) = elements.next_element()? {
        if buffer.len() == most {
            return Err(too_many(lens.unwrap_or_default()));
        } else if buffer.len() == buffer.capacity() {
            let more = buffer.len().max(FIRST_CAPACITY).min(most - buffer.len());
            buffer.try_reserve_exact(more).map_err(A::Error::custom)?;
        }
        buffer.push(element);
    }
    Ok(buffer)
}

fn too_many<E: de::Error>(lens: &[usize]) -> E {
    E::custom(format_args!("{OPERATION}: shape {lens:?} needs {} elements, but got more", count(lens)))
}

/// Checks the version as it is read, before anything that depends on it.
struct Version;

impl<'de> Deserialize<'de> for Version {
    fn deserialize<Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
        match u8::deserialize(deserializer)? {
            VERSION => Ok(Self),
            other => Err(Z::Error::custom(format_args!("expected format version {VERSION}, found {other}"))),
        }
    }
}

/// The version of an array whose fields come as a sequence.
struct LeadingVersion;

impl<'de> DeserializeSeed<'de> for LeadingVersion {
    type Value = ();

    fn deserialize<Z: Deserializer<'de>>(self, deserializer: Z) -> Result<(), Z::Error> {
        deserializer.deserialize_u8(self)
    }
}

impl Visitor<'_> for LeadingVersion {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "format version {VERSION}, in {NOT_A_LIST}")
    }

    fn visit_u64<E: de::Error>(self, version: u64) -> Result<(), E> {
        if version == u64::from(VERSION) {
            Ok(())
        } else {
            Err(E::invalid_value(de::Unexpected::Unsigned(version), &self))
        }
    }

    fn visit_i64<E: de::Error>(self, version: i64) -> Result<(), E> {
        let unsigned =
            version.try_into().map_err(|_| E::invalid_value(de::Unexpected::Signed(version), &self))?;
        self.visit_u64(unsigned)
    }
}

/// Finds a field among these, by its name or its position.
#[derive(Clone, Copy)]
struct FieldOf(&'static [&'static str]);

impl<'de> DeserializeSeed<'de> for FieldOf {
    type Value = usize;

    fn deserialize<Z: Deserializer<'de>>(self, deserializer: Z) -> Result<usize, Z::Error> {
        deserializer.deserialize_identifier(self)
    }
}

impl Visitor<'_> for FieldOf {
    type Value = usize;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "one of the fields {:?}", self.0)
    }

    fn visit_u64<E: de::Error>(self, position: u64) -> Result<usize, E> {
        let known = usize::try_from(position).ok().filter(|&position| position < self.0.len());
        known.ok_or_else(|| E::invalid_value(de::Unexpected::Unsigned(position), &self))
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<usize, E> {
        self.0.iter().position(|&field| field == name).ok_or_else(|| E::unknown_field(name, self.0))
    }

    fn visit_bytes<E: de::Error>(self, name: &[u8]) -> Result<usize, E> {
        self.visit_str(
            str::from_utf8(name).map_err(|_| E::invalid_value(de::Unexpected::Bytes(name), &self))?,
        )
    }
}

/// Reads the elements into its field, and returns the shape.
struct ArrayVisitor<'a, T, S: Shape>(&'a mut ElementList<T, S>);

impl<'de, T: Deserialize<'de>, S: Shape> Visitor<'de> for ArrayVisitor<'_, T, S> {
    type Value = S;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(NOT_A_LIST)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<S, A::Error> {
        fields.next_element_seed(LeadingVersion)?.ok_or_else(|| A::Error::invalid_length(0, &self))?;
        let Dim(shape) = fields.next_element()?.ok_or_else(|| A::Error::invalid_length(1, &self))?;
        let read = fields.next_element_seed(ElementsVisitor { shape: Some(shape), out: self.0 })?;
        read.map(|()| shape).ok_or_else(|| A::Error::invalid_length(2, &self))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<S, A::Error> {
        let (mut version, mut shape) = (None, None);
        while let Some(field) = fields.next_key_seed(FieldOf(FIELDS))? {
            match FIELDS[field] {
                "v" if version.is_none() => version = Some(fields.next_value::<Version>()?),
                "dim" if shape.is_none() => shape = Some(fields.next_value::<Dim<S>>()?.0),
                "data" if matches!(self.0, ElementList::Missing) => {
                    fields.next_value_seed(ElementsVisitor { shape, out: self.0 })?;
                }
                repeated => return Err(A::Error::duplicate_field(repeated)),
            }
        }
        version.ok_or_else(|| A::Error::missing_field("v"))?;
        shape.ok_or_else(|| A::Error::missing_field("dim"))
    }
}

const ACCUMULATOR_FIELDS: &[&str] = &["v", "count", "parts"];

/// Writes a version `v`, and the `count` and `parts` of [`to_parts`](Accumulator::to_parts).
impl<T: Float + Serialize> Serialize for Accumulator<T> {
    fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
        let (count, parts) = self.to_parts();
        let mut fields = serializer.serialize_struct("Accumulator", ACCUMULATOR_FIELDS.len())?;
        fields.serialize_field("v", &VERSION)?;
        fields.serialize_field("count", &count)?;
        fields.serialize_field("parts", &parts)?;
        fields.end()
    }
}

/// Refuses a state that [`from_parts`](Accumulator::from_parts) refuses.
impl<'de, T: Float + Deserialize<'de>> Deserialize<'de> for Accumulator<T> {
    fn deserialize<Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
        let (count, parts) =
            deserializer.deserialize_struct("Accumulator", ACCUMULATOR_FIELDS, PartsVisitor(PhantomData))?;
        Self::from_parts(count, parts).ok_or_else(|| {
            Z::Error::custom("the accumulator has reversed extrema, an invalid scale or a negative variance")
        })
    }
}

struct PartsVisitor<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for PartsVisitor<T> {
    type Value = (u64, [T; 11]);

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an accumulator with the fields `v`, `count` and `parts`")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let ends_after = |count| A::Error::invalid_length(count, &self);
        let Version = fields.next_element()?.ok_or_else(|| ends_after(0))?;
        let count = fields.next_element()?.ok_or_else(|| ends_after(1))?;
        Ok((count, fields.next_element()?.ok_or_else(|| ends_after(2))?))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let (mut version, mut count, mut parts) = (None, None, None);
        while let Some(field) = fields.next_key_seed(FieldOf(ACCUMULATOR_FIELDS))? {
            match ACCUMULATOR_FIELDS[field] {
                "v" if version.is_none() => version = Some(fields.next_value::<Version>()?),
                "count" if count.is_none() => count = Some(fields.next_value()?),
                "parts" if parts.is_none() => parts = Some(fields.next_value()?),
                repeated => return Err(A::Error::duplicate_field(repeated)),
            }
        }
        version.ok_or_else(|| A::Error::missing_field("v"))?;
        let count = count.ok_or_else(|| A::Error::missing_field("count"))?;
        Ok((count, parts.ok_or_else(|| A::Error::missing_field("parts"))?))
    }
}
