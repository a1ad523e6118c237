//! Moving the elements between a stream and an array.

use super::{Element, Error, ErrorKind, Header, header};
use crate::array::{Array, ArrayViewD};
use crate::layout::{check_count, count};
use crate::shape::{Order, Shape, checked_shape};
use crate::storage::prefer_huge_pages;
use bytemuck::Zeroable;
use std::format;
use std::io::{self, Read, Write};
use std::vec::Vec;

/// Small enough to stay in the cache between being zeroed, filled and swapped.
const CHUNK_BYTES: usize = 256 << 10;

/// What is known of the length of a stream, header included.
#[derive(Clone, Copy)]
pub(super) enum Supply {
    /// The file system vouches for it.
    Exactly(u64),
    /// An archive claims it, and the stream may end sooner.
    AtMost(u64),
    Unknown,
}

pub(super) fn read_array<T: Element, S: Shape>(
    reader: &mut dyn Read,
    supply: Supply,
) -> Result<Array<T, S>, Error> {
    let (header, header_bytes) = Header::read_counted(reader)?;
    let swap = header.needs_swap(T::DTYPE)?;
    let shape: S = checked_shape("npy", header.shape()).map_err(Error::from_shape)?;
    check_count("npy", header.shape(), size_of::<T>()).map_err(Error::from_shape)?;
    let count = count(header.shape());
    if let Supply::Exactly(total) | Supply::AtMost(total) = supply {
        let (needed, left) = ((count * size_of::<T>()) as u64, total.saturating_sub(header_bytes));
        if left < needed {
            return Err(Error::truncated("data", needed, left));
        }
    }
    let elements = read_elements(reader, count, swap, matches!(supply, Supply::Exactly(_)))?;
    Array::from_shape_vec((shape, header.order()), elements).map_err(Error::from_shape)
}

/// Unless the elements are `certain` to come, the buffer at most doubles what has arrived.
fn read_elements<T: Element>(
    reader: &mut dyn Read,
    count: usize,
    swap: bool,
    certain: bool,
) -> Result<Vec<T>, Error> {
    let (size, mut raw) = (size_of::<T>(), Vec::<T::Raw>::new());
    while raw.len() < count {
        let (done, left) = (raw.len(), count - raw.len());
        let chunk = left.min(CHUNK_BYTES / size);
        if raw.capacity() - done < chunk {
            raw.try_reserve_exact(if certain { left } else { left.min(done.max(chunk)) }).map_err(|_| {
                Error::new(ErrorKind::TooLarge, format!("no memory for an array of {} bytes", count * size))
            })?;
            prefer_huge_pages(&raw);
        }
        raw.resize(done + chunk, Zeroable::zeroed());
        let bytes = bytemuck::cast_slice_mut(&mut raw[done..]);
        let filled = fill(reader, bytes)?;
        if filled < bytes.len() {
            return Err(Error::truncated("data", (count * size) as u64, (done * size + filled) as u64));
        }
        if swap {
            T::DTYPE.swap_bytes(bytes);
        }
    }
    Ok(T::from_raw(raw))
}

/// `read_exact` that tells how far it got.
fn fill(reader: &mut dyn Read, bytes: &mut [u8]) -> io::Result<usize> {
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
