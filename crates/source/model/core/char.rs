//! Characters.

use crate::{error, fmt};
use crate::cmp::Ordering;
use crate::fmt::{Debug, Display, Formatter};
use crate::hash::{Hash, Hasher};
use crate::iter::{FusedIterator, Step};
use crate::str::FromStr;

impl char {
    pub const MIN: char;
    pub const MAX: char;
    pub const MAX_LEN_UTF8: usize;
    pub const MAX_LEN_UTF16: usize;
    pub const REPLACEMENT_CHARACTER: char;
    pub const UNICODE_VERSION: (u8, u8, u8);
    pub const fn from_u32(i: u32) -> Option<char>;
    pub const unsafe fn from_u32_unchecked(i: u32) -> char;
    pub const fn from_digit(num: u32, radix: u32) -> Option<char>;
    pub const fn is_digit(self, radix: u32) -> bool;
    pub const fn to_digit(self, radix: u32) -> Option<u32>;
    pub const fn len_utf8(self) -> usize;
    pub const fn len_utf16(self) -> usize;
    pub const fn encode_utf8(self, dst: &mut [u8]) -> &mut str;
    pub const fn encode_utf16(self, dst: &mut [u16]) -> &mut [u16];
    pub fn is_alphabetic(self) -> bool;
    pub const fn is_lowercase(self) -> bool;
    pub const fn is_uppercase(self) -> bool;
    pub const fn is_whitespace(self) -> bool;
    pub fn is_alphanumeric(self) -> bool;
    pub fn is_control(self) -> bool;
    pub fn is_numeric(self) -> bool;
    pub fn to_lowercase(self) -> ToLowercase;
    pub fn to_uppercase(self) -> ToUppercase;
    pub const fn is_ascii(&self) -> bool;
    pub const fn to_ascii_uppercase(&self) -> char;
    pub const fn to_ascii_lowercase(&self) -> char;
    pub const fn eq_ignore_ascii_case(&self, other: &char) -> bool;
    pub const fn make_ascii_uppercase(&mut self);
    pub const fn make_ascii_lowercase(&mut self);
    pub const fn is_ascii_alphabetic(&self) -> bool;
    pub const fn is_ascii_uppercase(&self) -> bool;
    pub const fn is_ascii_lowercase(&self) -> bool;
    pub const fn is_ascii_alphanumeric(&self) -> bool;
    pub const fn is_ascii_digit(&self) -> bool;
    pub const fn is_ascii_hexdigit(&self) -> bool;
    pub const fn is_ascii_punctuation(&self) -> bool;
    pub const fn is_ascii_graphic(&self) -> bool;
    pub const fn is_ascii_whitespace(&self) -> bool;
    pub const fn is_ascii_control(&self) -> bool;
}
impl Copy for char {}
impl Clone for char { fn clone(&self) -> Self; }
impl Eq for char {}
impl Ord for char { fn cmp(&self, other: &Self) -> Ordering; }
impl PartialEq for char { fn eq(&self, other: &Self) -> bool; }
impl PartialOrd for char { fn partial_cmp(&self, other: &Self) -> Option<Ordering>; }
impl From<u8> for char { fn from(value: u8) -> Self; }
impl TryFrom<u32> for char { type Error = CharTryFromError; fn try_from(value: u32) -> Result<Self, Self::Error>; }
impl Default for char { fn default() -> Self; }
impl Hash for char { fn hash<H: Hasher>(&self, state: &mut H); }
impl Debug for char { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl Display for char { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl Step for char { fn steps_between(start: &Self, end: &Self) -> (usize, Option<usize>); fn forward_checked(start: Self, count: usize) -> Option<Self>; fn backward_checked(start: Self, count: usize) -> Option<Self>; }
impl FromStr for char { type Err = ParseCharError; fn from_str(s: &str) -> Result<Self, Self::Err>; }

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseCharError(());
impl Display for ParseCharError { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl error::Error for ParseCharError {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CharTryFromError(());
impl Display for CharTryFromError { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl error::Error for CharTryFromError {}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TryFromCharError(());
impl Display for TryFromCharError { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl error::Error for TryFromCharError {}

#[derive(Clone, Debug)]
pub struct ToLowercase(());
impl Display for ToLowercase { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl Iterator for ToLowercase { type Item = char; fn next(&mut self) -> Option<Self::Item>; }
impl DoubleEndedIterator for ToLowercase { fn next_back(&mut self) -> Option<Self::Item>; }
impl ExactSizeIterator for ToLowercase {}
impl FusedIterator for ToLowercase {}

#[derive(Clone, Debug)]
pub struct ToUppercase(());
impl Display for ToUppercase { fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result; }
impl Iterator for ToUppercase { type Item = char; fn next(&mut self) -> Option<Self::Item>; }
impl DoubleEndedIterator for ToUppercase { fn next_back(&mut self) -> Option<Self::Item>; }
impl ExactSizeIterator for ToUppercase {}
impl FusedIterator for ToUppercase {}

pub const fn from_digit(num: u32, radix: u32) -> Option<char>;
pub const fn from_u32(i: u32) -> Option<char>;
pub const unsafe fn from_u32_unchecked(i: u32) -> char;
