//! Finds any of a great many literals in one pass, with tables that need no building once they are stored.
//!
//! An automaton would read every byte, and grow with the library. This reads the text only at every `stride`th
//! position, `width` bytes at a time, and asks a hashed table whether some literal has that *gram*. Each literal puts
//! `stride` neighbouring grams in the table, so one of them is read wherever the literal lies:
//!
//! ```text
//! literal   no space left on device     width 8, stride 4
//! grams        space le
//!               pace lef
//!                ace left
//!                 ce left_
//! ```
//!
//! A hit leads to the few literals with that gram, which are compared in full. Each literal gives the grams that
//! the fewest others have, so the cost depends on the text and hardly on the number of literals. Literals that are too
//! short for the widest shape go to a narrower one, which has a pass of its own.

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};

use super::flat::{Flat, Lists};
use super::literals::MIN_BYTES;

/// Width and stride, for literals of at least `width + stride - 1` bytes.
const SHAPES: [(usize, usize); 3] = [(8, 4), (4, 2), (MIN_BYTES, 1)];
/// Positions that are tested together, without a branch.
const BLOCK: usize = 64;
/// The size of the first sieve: fixed, so that a test is five instructions, and small enough for the nearest cache.
const COARSE: usize = 1 << 15;

#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct Grams {
    literals: Lists<u8>,
    tables: [Table; SHAPES.len()],
}

/// Three ever finer sieves. They have a power of two for their size, and are addressed by the top bits of a gram's hash.
#[derive(Debug, Default, Serialize, Deserialize)]
struct Table {
    coarse: Flat<u8>,
    bits: Flat<u64>,
    buckets: Lists<Owner>,
}

/// A literal that has a gram.
#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Owner {
    literal: u32,
    /// Where the gram is in the literal.
    offset: u16,
    /// More bits of the hash, which spare most comparisons.
    check: u16,
}

impl Grams {
    /// `literals` are in lower case, and are numbered in their order.
    pub(crate) fn new<'a>(literals: impl IntoIterator<Item = &'a str>) -> Self {
        let mut grams = Self::default();
        let mut by_shape: [Vec<u32>; SHAPES.len()] = Default::default();
        for literal in literals {
            let shape = SHAPES.iter().position(|(width, stride)| literal.len() >= width + stride - 1);
            by_shape[shape.expect("a literal has MIN_BYTES")].push(grams.literals.push(literal.as_bytes()));
        }
        for (shape, members) in by_shape.iter().enumerate().filter(|(_, members)| !members.is_empty()) {
            grams.tables[shape] = Table::new(&grams.literals, members, SHAPES[shape]);
        }
        grams
    }

    /// Calls `hit` with the number and the position of each occurrence, whatever its ASCII case.
    pub(crate) fn find(&self, text: &[u8], mut hit: impl FnMut(u32, usize)) {
        self.pass::<{ SHAPES[0].0 }, { SHAPES[0].1 }>(&self.tables[0], text, &mut hit);
        self.pass::<{ SHAPES[1].0 }, { SHAPES[1].1 }>(&self.tables[1], text, &mut hit);
        self.pass::<{ SHAPES[2].0 }, { SHAPES[2].1 }>(&self.tables[2], text, &mut hit);
    }

    fn pass<const WIDTH: usize, const STRIDE: usize>(
        &self,
        table: &Table,
        text: &[u8],
        hit: &mut impl FnMut(u32, usize),
    ) {
        let Ok(coarse) = <&[u8; COARSE]>::try_from(&*table.coarse) else { return };
        let mut look_closer = |at: usize| {
            let hash = hash_at(text, at, WIDTH);
            if table.has(hash) {
                self.compare(table, hash, text, at, hit);
            }
        };
        let mut start = 0;
        while let Some(block) = text.get(start..start + BLOCK * STRIDE + 8) {
            let mut passed = sift::<WIDTH, STRIDE>(coarse, block);
            while passed != 0 {
                let at = start + passed.trailing_zeros() as usize * STRIDE;
                look_closer(at);
                passed &= passed - 1;
            }
            start += BLOCK * STRIDE;
        }
        for at in (start..(text.len() + 1).saturating_sub(WIDTH)).step_by(STRIDE) {
            look_closer(at);
        }
    }

    fn compare(&self, table: &Table, hash: u64, text: &[u8], at: usize, hit: &mut impl FnMut(u32, usize)) {
        for owner in
            table.buckets.get(slot(hash, table.buckets.len()) as u32).iter().filter(|owner| owner.check == check(hash))
        {
            let literal = self.literals.get(owner.literal);
            if let Some(start) = at.checked_sub(owner.offset.into())
                && text.get(start..start + literal.len()).is_some_and(|found| found.eq_ignore_ascii_case(literal))
            {
                hit(owner.literal, start);
            }
        }
    }
}

impl Table {
    fn new(literals: &Lists<u8>, members: &[u32], (width, stride): (usize, usize)) -> Self {
        let grams_of = |literal: &[u8]| 0..(literal.len() + 1).saturating_sub(width).min(u16::MAX.into());

        // What many literals say, logs say too, so the literals themselves tell which grams are common.
        let mut uses = vec![0_u16; (literals.len() * 64).next_power_of_two().min(1 << 23)];
        let size = uses.len();
        for literal in (0..literals.len() as u32).map(|number| literals.get(number)) {
            for at in grams_of(literal) {
                let count = &mut uses[slot(hash_at(literal, at, width), size)];
                *count = count.saturating_add(1);
            }
        }

        let count = members.len() * stride;
        let mut bits = vec![0_u64; count.next_power_of_two().clamp(1 << 9, 1 << 18)];
        let (bit_count, bucket_count) = (bits.len() * 64, count.next_power_of_two().max(2));
        let (mut coarse, mut owners) = (vec![0; COARSE], Vec::with_capacity(count));
        for &number in members {
            let literal = literals.get(number);
            let cost = |at: usize| {
                u32::from(uses[slot(hash_at(literal, at, width), size)]) * dullness(&literal[at..at + width])
            };
            let costs: Vec<u32> = grams_of(literal).map(cost).collect();
            let first = costs
                .windows(stride)
                .enumerate()
                .min_by_key(|(_, costs)| costs.iter().sum::<u32>())
                .map_or(0, |(at, _)| at);
            for at in first..first + stride {
                let hash = hash_at(literal, at, width);
                let bit = slot(hash, bit_count);
                coarse[slot(hash, COARSE)] = 1;
                bits[bit / 64] |= 1 << (bit % 64);
                owners.push((
                    slot(hash, bucket_count) as u32,
                    Owner { literal: number, offset: at as u16, check: check(hash) },
                ));
            }
        }
        Self { coarse: Flat(coarse), bits: Flat(bits), buckets: Lists::grouped(bucket_count, owners) }
    }

    #[inline]
    fn has(&self, hash: u64) -> bool {
        let bit = slot(hash, self.bits.len() * 64);
        self.bits[bit / 64] >> (bit % 64) & 1 == 1
    }
}

/// One bit for each position of a block: whether its gram passes the first sieve. Eight positions are a run of their
/// own, so that the processor can overlap the runs.
#[inline(always)]
fn sift<const WIDTH: usize, const STRIDE: usize>(coarse: &[u8; COARSE], block: &[u8]) -> u64 {
    let mut passed = 0;
    for run in 0..BLOCK / 8 {
        let bytes = &block[8 * run * STRIDE..][..8 * STRIDE + 8];
        let mut eight = 0;
        for n in (0..8).rev() {
            eight = 2 * eight + u64::from(coarse[slot(hash_at(bytes, n * STRIDE, WIDTH), COARSE)]);
        }
        passed |= eight << (8 * run);
    }
    passed
}

/// How likely a log is to hold a gram, judged by its looks alone: a rule of dashes, a number, or a part of one word.
fn dullness(gram: &[u8]) -> u32 {
    let repeats = gram.windows(2).filter(|pair| pair[0] == pair[1] && !pair[0].is_ascii_alphabetic()).count();
    let digits = gram.iter().filter(|byte| byte.is_ascii_digit()).count();
    let one_word = gram[1..gram.len() - 1].iter().all(u8::is_ascii_alphabetic);
    2 + 4 * repeats as u32 + digits as u32 + 2 * u32::from(one_word)
}

/// Setting bit 5 of each byte makes upper case equal to lower. It merges a few symbols too, which costs a comparison.
#[inline]
fn hash_at(text: &[u8], at: usize, width: usize) -> u64 {
    let bytes = text[at..].first_chunk().copied().unwrap_or_else(|| {
        let mut padded = [0; 8];
        padded[..text.len() - at].copy_from_slice(&text[at..]);
        padded
    });
    // Shifting the multiplier drops the bytes beyond `width`.
    (u64::from_le_bytes(bytes) | 0x2020_2020_2020_2020).wrapping_mul(0x9e37_79b9_7f4a_7c15 << (64 - 8 * width))
}

#[inline]
fn slot(hash: u64, size: usize) -> usize {
    (hash >> (64 - size.trailing_zeros())) as usize
}

fn check(hash: u64) -> u16 {
    (hash >> 28) as u16
}
