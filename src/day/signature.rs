//! Checks of a day's signatures. They do nothing when the day runs. They are here so that the
//! compiler's first error says in plain words what is expected.

use std::marker::PhantomData;
use std::ops::Deref;

/// The `parse` of a day that has none.
pub fn whole_text(text: &str) -> &str {
    text
}

/// A function whose arguments have the types in the tuple `List`. Asking for one kind of function
/// outright would give the compiler's own message, which a trait cannot replace.
pub trait Function<List> {}
impl<F: FnOnce() -> R, R> Function<()> for F {}
impl<F: FnOnce(A) -> R, A, R> Function<(A,)> for F {}
impl<F: FnOnce(A, B) -> R, A, B, R> Function<(A, B)> for F {}
impl<F: FnOnce(A, B, C) -> R, A, B, C, R> Function<(A, B, C)> for F {}

pub struct Arguments<List>(PhantomData<List>);

pub fn arguments_of<List>(_function: &impl Function<List>) -> Arguments<List> {
    Arguments(PhantomData)
}

impl<List> Arguments<List> {
    pub fn must_be_text(self)
    where
        List: Text,
    {
    }
}

impl<Wanted: Concrete + ?Sized> Arguments<(&Wanted,)> {
    pub fn must_fit<Input: Lends<Wanted, How>, How>(self, _input: &Input) {}
}

/// For all other arguments. Whether the input fits a `&dyn Trait` is left to the compiler.
pub trait OtherArguments<List>: Sized {
    fn must_fit<Input>(self, _input: &Input)
    where
        List: OneReference,
    {
    }
}

impl<List> OtherArguments<List> for Arguments<List> {}

#[diagnostic::on_unimplemented(
    message = "`parse` must take the input's text as a `&str`, but it takes `{Self}`; if it is a helper of your own, rename it",
    label = "this day's `parse` does not fit",
    note = "write `fn parse(text: &str) -> …`, or leave `parse` out and let the parts take `&str`"
)]
pub trait Text {}

#[diagnostic::do_not_recommend]
impl Text for (&str,) {}

/// Any type but a `dyn Trait`.
pub trait Concrete {}
impl<T> Concrete for T {}
impl<T> Concrete for [T] {}
impl Concrete for str {}

#[diagnostic::on_unimplemented(
    message = "a part must take one shared reference to its input, but this one takes `{Self}`",
    label = "both parts read the same input",
    note = "write `fn part1(input: &Input) -> …`, and clone the input if the part changes it"
)]
pub trait OneReference {}

#[diagnostic::do_not_recommend]
impl<T: ?Sized> OneReference for (&T,) {}

/// A `&Self` can be passed as a `&Wanted`. `How` names the way, which keeps the three apart.
#[diagnostic::on_unimplemented(
    message = "a part takes `&{Wanted}`, but this day's input is `{Self}`; if `parse` is a helper of your own, rename it",
    label = "the part does not fit `parse`",
    note = "a part takes a reference to what `parse` returns; where there is no `parse`, it takes `&str`"
)]
pub trait Lends<Wanted: ?Sized, How> {}

pub struct AsItIs;
pub struct AsASlice;
pub struct ByDeref<How>(How);

#[diagnostic::do_not_recommend]
impl<T: ?Sized> Lends<T, AsItIs> for T {}
#[diagnostic::do_not_recommend]
impl<T, const N: usize> Lends<[T], AsASlice> for [T; N] {}
#[diagnostic::do_not_recommend]
impl<T, Wanted: ?Sized, How> Lends<Wanted, ByDeref<How>> for T where
    T: Deref<Target: Lends<Wanted, How>> + ?Sized
{
}
