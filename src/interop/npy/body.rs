//! Moving the elements between a stream and an array.

use super::convert::{Number, convert};
use super::element::Dtype;
use super::{Element, Error, ErrorKind, Header, header};
use crate::array::{Array, ArrayView, ArrayViewD};
use crate::interop::excerpt::excerpt;
use crate::layout::{check_count, count};
use crate::shape::{Order, Shape, checked_shape};
use crate::storage::prefer_huge_pages;
use bytemuck::Zeroable;
use std::format;
use std::io::{self, Read, Write};
use std::vec::Vec;

/// Small enough to stay in the cache between being zeroed, filled and swapped.
const CHUNK_BYTES: usize = 256 << 10;

/// What is known of the number of bytes left in a stream.
#[derive(Clone, Copy)]
pub(super) enum Supply {
    /// The file system vouches for it.
    Exactly(u64),
    /// An archive claims it, and the stream may end sooner.
    AtMost(u64),
    Unknown,
}

impl Supply {
    fn after(self, bytes: u64) -> Self {
        match self {
            Self::Exactly(left) => Self::Exactly(left.saturating_sub(bytes)),
            Self::AtMost(left) => Self::AtMost(left.saturating_sub(bytes)),
            Self::Unknown => Self::Unknown,
        }
    }

    fn check(self, needed: usize) -> Result<(), Error> {
        match self {
            Self::Exactly(left) | Self::AtMost(left) if left < needed as u64 => {
                Err(Error::truncated("data", needed as u64, left))
            }
            _ => Ok(()),
        }
    }
}

/// How a file's elements become `T`.
pub(super) struct Decoding<T> {
    stored: Dtype,
    swap: bool,
    read: fn(Body<'_>) -> Result<Vec<T>, Error>,
}

/// `exact` or `converted`. It is a function, so that only a program that converts compiles the conversions.
pub(super) type Policy<T> = fn(&Header) -> Result<Decoding<T>, Error>;

pub(super) fn exact<T: Element>(header: &Header) -> Result<Decoding<T>, Error> {
    Ok(Decoding { stored: T::DTYPE, swap: header.needs_swap(T::DTYPE)?, read: read_exactly })
}

pub(super) fn converted<T: Element>(header: &Header) -> Result<Decoding<T>, Error> {
    match Dtype::parse(header.dtype()) {
        Some((stored, swap)) if stored != T::DTYPE && stored.is_convertible() => {
            Ok(Decoding { stored, swap, read: read_converting })
        }
        _ => exact(header),
    }
}

pub(super) fn read_array<T: Element, S: Shape>(
    reader: &mut dyn Read,
    supply: Supply,
    policy: Policy<T>,
) -> Result<Array<T, S>, Error> {
    let (header, header_bytes) = Header::read_counted(reader)?;
    read_body(&header, reader, supply.after(header_bytes), policy)
}

pub(super) fn read_body<T: Element, S: Shape>(
    header: &Header,
    reader: &mut dyn Read,
    supply: Supply,
    policy: Policy<T>,
) -> Result<Array<T, S>, Error> {
    let Decoding { stored, swap, read } = policy(header)?;
    let shape: S = checked_shape("npy", header.shape()).map_err(Error::from_shape)?;
    let count = checked_count(header, stored.size.max(size_of::<T>()))?;
    supply.check(count * stored.size)?;
    let certain = matches!(supply, Supply::Exactly(_));
    let elements = read(Body { reader, header, count, stored, swap, certain })?;
    Array::from_shape_vec((shape, header.order()), elements).map_err(Error::from_shape)
}

fn checked_count(header: &Header, element_size: usize) -> Result<usize, Error> {
    check_count("npy", header.shape(), element_size).map_err(Error::from_shape)?;
    Ok(count(header.shape()))
}

/// The elements that a stream is about to give.
struct Body<'a> {
    reader: &'a mut dyn Read,
    header: &'a Header,
    count: usize,
    stored: Dtype,
    swap: bool,
    certain: bool,
}

impl Body<'_> {
    /// Makes room for the next chunk, and returns its length. Unless the elements are certain to come, the
    /// buffer at most doubles what has arrived.
    fn reserve<T>(&self, buffer: &mut Vec<T>) -> Result<usize, Error> {
        let (done, left) = (buffer.len(), self.count - buffer.len());
        let chunk = left.min(CHUNK_BYTES / size_of::<T>().max(self.stored.size));
        if buffer.capacity() - done < chunk {
            buffer.try_reserve_exact(if self.certain { left } else { left.min(done.max(chunk)) }).map_err(
                |_| {
                    let bytes = self.count * size_of::<T>();
                    Error::new(ErrorKind::TooLarge, format!("no memory for an array of {bytes} bytes"))
                },
            )?;
            prefer_huge_pages(buffer);
        }
        Ok(chunk)
    }

    /// Fills `bytes` with the elements after the first `done`, in the machine's byte order.
    fn read_chunk(&mut self, done: usize, bytes: &mut [u8]) -> Result<(), Error> {
        let (filled, size) = (fill(self.reader, bytes)?, self.stored.size);
        if filled < bytes.len() {
            return Err(Error::truncated("data", (self.count * size) as u64, (done * size + filled) as u64));
        }
        if self.swap {
            self.stored.swap_bytes(bytes);
        }
        Ok(())
    }

    #[cold]
    fn unfit(&self, mut position: usize, number: Number, target: Dtype) -> Error {
        let mut index = self.header.shape().to_vec();
        let mut take = |len: &mut usize| (*len, position) = (position % *len, position / *len);
        match self.header.order() {
            Order::ColumnMajor => index.iter_mut().for_each(&mut take),
            Order::RowMajor => index.iter_mut().rev().for_each(&mut take),
        }
        let message = format!("the element at {index:?} is {number}, which {} cannot hold", target.name());
        Error::new(ErrorKind::Value, message)
    }
}

fn read_exactly<T: Element>(mut body: Body<'_>) -> Result<Vec<T>, Error> {
    let mut raw = Vec::<T::Raw>::new();
    while raw.len() < body.count {
        let (done, chunk) = (raw.len(), body.reserve(&mut raw)?);
        raw.resize(done + chunk, Zeroable::zeroed());
        body.read_chunk(done, bytemuck::cast_slice_mut(&mut raw[done..]))?;
    }
    Ok(T::from_raw(raw))
}

fn read_converting<T: Element>(mut body: Body<'_>) -> Result<Vec<T>, Error> {
    let (mut elements, mut bytes) = (Vec::new(), Vec::new());
    while elements.len() < body.count {
        bytes.resize(body.reserve(&mut elements)? * body.stored.size, 0);
        body.read_chunk(elements.len(), &mut bytes)?;
        convert(body.stored, &bytes, &mut elements)
            .map_err(|number| body.unfit(elements.len(), number, T::DTYPE))?;
    }
    Ok(elements)
}

pub(super) fn view<T: Element, S: Shape>(mut bytes: &[u8]) -> Result<ArrayView<'_, T, S>, Error> {
    let (header, _) = Header::read_counted(&mut bytes)?;
    let swap = header.needs_swap(T::DTYPE)?;
    let shape: S = checked_shape("npy", header.shape()).map_err(Error::from_shape)?;
    let len = checked_count(&header, size_of::<T>())? * size_of::<T>();
    Supply::Exactly(bytes.len() as u64).check(len)?;
    let elements = match T::borrow_from(&bytes[..len]) {
        _ if len == 0 => &[],
        Some(elements) if !swap => elements,
        _ => return Err(cannot_borrow(&header, swap, bytes.as_ptr().addr(), align_of::<T>())),
    };
    ArrayView::from_shape((shape, header.order()), elements).map_err(Error::from_shape)
}

#[cold]
fn cannot_borrow(header: &Header, swap: bool, address: usize, alignment: usize) -> Error {
    let cause = if swap {
        format!(
            "the elements ({}) are not in this machine's byte order; have NumPy save them in it",
            excerpt(header.dtype())
        )
    } else if !address.is_multiple_of(alignment) {
        format!(
            "the elements are misaligned, at an address that is no multiple of {alignment}; map the file, or keep its \
             bytes in a `#[repr(align({alignment}))]` type"
        )
    } else {
        "a `bool` is stored as a byte other than 0 and 1; have NumPy save `array != 0`".into()
    };
    Error::new(ErrorKind::Layout, format!("{cause}, or copy them with `npy::read`"))
}

/// `read_exact` that tells how far it got.
pub(super) fn fill(reader: &mut dyn Read, bytes: &mut [u8]) -> io::Result<usize> {
    let mut filled = 0;
    while filled < bytes.len() {
        match reader.read(&mut bytes[filled..]) {
            Ok(0) => break,
            Ok(more) => filled += more,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    Ok(filled)
}

pub(super) fn write_array<T: Element>(writer: &mut dyn Write, array: ArrayViewD<'_, T>) -> io::Result<()> {
    let column_major = !array.is_standard_layout() && array.t().is_standard_layout();
    let (order, in_order) =
        if column_major { (Order::ColumnMajor, array.t()) } else { (Order::RowMajor, array) };
    writer.write_all(&header::encode(T::DTYPE, array.shape(), order))?;
    if let Some(elements) = in_order.as_slice() {
        return writer.write_all(bytemuck::cast_slice(elements));
    }
    let (mut elements, mut chunk) = (in_order.iter(), Vec::<T>::new());
    while elements.len() > 0 {
        chunk.clear();
        chunk.extend(elements.by_ref().take(CHUNK_BYTES / size_of::<T>()));
        writer.write_all(bytemuck::cast_slice(&chunk))?;
    }
    Ok(())
}
