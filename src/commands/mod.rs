//! The commands for days. Each joins the modules `repository`, `site`, `record` and `terminal`.

mod check;
mod download;
mod examples;
pub(crate) mod list;
mod new;
mod page;
mod read;
mod run;
mod submit;
mod test;
mod time;
mod when;

use crate::{repository::Here, terminal::Failure};

#[derive(clap::Subcommand)]
pub(crate) enum DayCommand {
    New(new::Args),
    Download(download::Args),
    Read(read::Args),
    Run(run::Args),
    Test(test::Args),
    Submit(submit::Args),
    Check(check::Args),
    Time(time::Args),
}

impl DayCommand {
    pub(crate) fn main(&self, here: &Here) -> Result<(), Failure> {
        match self {
            Self::New(args) => new::main(here, args),
            Self::Download(args) => download::main(here, args),
            Self::Read(args) => read::main(here, args),
            Self::Run(args) => run::main(here, args),
            Self::Test(args) => test::main(here, args),
            Self::Submit(args) => submit::main(here, args),
            Self::Time(args) => time::main(here, args),
            Self::Check(args) => check::main(here, args),
        }
    }
}
