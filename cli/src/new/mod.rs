//! `t6963c new`: a project of the user's own.

mod command;
mod template;

pub(crate) use command::New;
