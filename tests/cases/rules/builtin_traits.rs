#![feature(unsize, tuple_trait, ptr_metadata)]
use std::fmt::Debug;
use std::marker::{Tuple, Unsize};
use std::ptr::Pointee;
struct Tail<T: ?Sized>(u8, T);
struct Plain;
//? str: Sized => no
//? (u8, str): Sized => no
//? &'static str: Sized => yes
//? (): Copy => yes
//? (u8, String): Copy => no
//? (u8, String): Clone => yes
//? (u8, Plain): Clone => no
//? [u8; 100]: Copy => yes
//? [String; 2]: Copy => no
//? &'static Plain: Copy => yes
//? &'static mut u8: Clone => no
//? *mut Plain: Copy => yes
//? (u8, u8): Tuple => yes
//? [u8; 2]: Tuple => no
//? [u8; 2]: Unsize<[u8]> => yes
//? [u8; 2]: Unsize<[u16]> => no
//? u8: Unsize<dyn Debug> => yes
//? Plain: Unsize<dyn Debug> => no
//? Tail<[u8; 2]>: Unsize<Tail<[u8]>> => yes
//? dyn Debug + Send: Unsize<dyn Debug> => yes
//? dyn Debug: Unsize<dyn Debug + Send> => no
//? exists<M> { <Tail<str> as Pointee>::Metadata = M } => yes M = usize
//? exists<M> { <Plain as Pointee>::Metadata = M } => yes M = ()
