//! What `--explain` prints: each axis's tightest time, and the picture.

use super::{grid, *};
use crate::grid::{Grid, Point};

pub(super) fn explain(robots: &Robots) -> String {
    let peaks = match peaks(robots) {
        Ok(peaks) => peaks,
        Err(error) => return format!("There is no picture to show: {error}.\n"),
    };
    let mut text =
        "Each axis has its own tightest time (scattered robots have tightness 1):\n".to_owned();
    for (axis, Peak { time, period, tightness }) in AXES.iter().zip(&peaks) {
        text += &format!("  {axis}: t = {time} (mod {period}), with tightness {tightness:.0}\n");
    }
    let solved = line_up(&peaks);
    text += &congruences::conclusion(&solved);
    let time = solved.ok().and_then(|t| u64::try_from(t.residue()).ok());
    text + &time
        .zip(grid(robots).ok())
        .map_or(String::new(), |(time, grid)| picture(robots, time, grid))
}

fn picture(robots: &Robots, time: u64, [width, height]: [Modulus; 2]) -> String {
    if width.get().max(height.get()) > 250 {
        return "The grid is too large to draw.\n".to_owned();
    }
    let mut cells = Grid::filled(width.get() as i64, height.get() as i64, '.');
    for [x, y] in &robots.robots {
        cells[Point::new(x.at(time, width) as i64, y.at(time, height) as i64)] = '#';
    }
    format!("{cells}\n")
}
