//! The helpers that most days use, beside the plain code that they replace: checks that the results
//! agree, and prints the ratios as Markdown.

#[path = "support/timing.rs"]
#[allow(dead_code)]
mod timing;

use itertools::Itertools;
use std::{fmt::Debug, hint::black_box};
use sunzi::grid::{Grid, Point};
use sunzi::parse::nom::sequence::separated_pair;
use sunzi::parse::{blocks, each_line, exact, integer, integer_array, integers, name, read};
use timing::{median, once, show};

type Rows = Vec<Vec<char>>;

fn main() {
    println!(
        "| Work | The plain code | Its time | Sunzi | Ratio |\n| --- | --- | --- | --- | --- |"
    );
    let rng = &mut fastrand::Rng::with_seed(1);
    grids(rng);
    texts(rng);
    println!();
}

fn row<A, B>([work, plain]: [&str; 2], ours: impl Fn() -> A, theirs: impl Fn() -> B) {
    let [ours, theirs] = median(500, [&|| once(&ours), &|| once(&theirs)]);
    println!("| {work} | {plain} | {} | {} | {:.2} |", show(theirs), show(ours), ours / theirs);
}

fn race<T: PartialEq + Debug>(names: [&str; 2], ours: impl Fn() -> T, theirs: impl Fn() -> T) {
    assert_eq!(ours(), theirs());
    row(names, ours, theirs);
}

fn plain_rows(text: &str) -> Rows {
    text.lines().map(|line| line.chars().collect()).collect()
}

fn grids(rng: &mut fastrand::Rng) {
    let mut line = || String::from_iter((0..140).map(|_| if rng.bool() { '#' } else { '.' }));
    let text = (0..140).map(|_| line()).join("\n");
    let (grid, rows) = (Grid::parse(&text).unwrap(), plain_rows(&text));
    assert!(grid.rows().eq(&rows));
    row(
        ["`Grid::parse`, 140 by 140", "`lines`, `chars` and `collect`"],
        || Grid::parse(black_box(&text)),
        || plain_rows(black_box(&text)),
    );
    let (grid, rows) = (|| black_box(&grid), || black_box(&rows));
    let loops = "nested loops with `get`";
    let eight_neighbours = || {
        plain_neighbours(
            rows(),
            [(-1, -1), (0, -1), (1, -1), (-1, 0), (1, 0), (-1, 1), (0, 1), (1, 1)],
        )
    };
    race(
        ["`neighbours8` and an index, for each cell", loops],
        || {
            let grid = grid();
            grid.points().map(|at| grid.neighbours8(at).filter(|&to| grid[to] == '#').count()).sum()
        },
        eight_neighbours,
    );
    race(
        ["the same, in `for` loops", loops],
        || {
            let (grid, mut count) = (grid(), 0);
            for at in grid.points() {
                for to in grid.neighbours8(at) {
                    count += usize::from(grid[to] == '#');
                }
            }
            count
        },
        eight_neighbours,
    );
    race(
        ["`neighbours` and an index, for each cell", loops],
        || {
            let grid = grid();
            grid.points().map(|at| grid.neighbours(at).filter(|&to| grid[to] == '#').count()).sum()
        },
        || plain_neighbours(rows(), [(0, -1), (1, 0), (0, 1), (-1, 0)]),
    );
    let weight = |Point { x, y }: Point, cell: char| cell as i64 * (x + y);
    race(
        ["`points` and an index", "nested loops with indices"],
        || {
            let grid = grid();
            grid.points().map(|at| weight(at, grid[at])).sum::<i64>()
        },
        || {
            let (rows, mut sum) = (rows(), 0);
            #[allow(clippy::needless_range_loop)]
            for y in 0..rows.len() {
                for x in 0..rows[0].len() {
                    sum += weight(Point::new(x as i64, y as i64), rows[y][x]);
                }
            }
            sum
        },
    );
    let enumerated = || {
        let mut sum = 0;
        for (y, row) in rows().iter().enumerate() {
            for (x, &cell) in row.iter().enumerate() {
                sum += weight(Point::new(x as i64, y as i64), cell);
            }
        }
        sum
    };
    let loops = "nested loops with `enumerate`";
    race(["`iter`", loops], || grid().iter().map(|(at, &cell)| weight(at, cell)).sum(), enumerated);
    race(
        ["the same, in a `for` loop", loops],
        || {
            let mut sum = 0;
            for (at, &cell) in grid().iter() {
                sum += weight(at, cell);
            }
            sum
        },
        enumerated,
    );
}

fn plain_neighbours<const N: usize>(rows: &Rows, steps: [(i64, i64); N]) -> usize {
    let mut count = 0;
    for y in 0..rows.len() as i64 {
        for x in 0..rows[0].len() as i64 {
            for (dx, dy) in steps {
                let cell = rows.get((y + dy) as usize).and_then(|row| row.get((x + dx) as usize));
                count += usize::from(cell == Some(&'#'));
            }
        }
    }
    count
}

fn texts(rng: &mut fastrand::Rng) {
    let mut numbers = |count: usize, between| (0..count).map(|_| rng.i64(1..10_000)).join(between);
    let text = (0..1000).map(|_| numbers(8, " ")).join("\n");
    let splitting = "`lines`, `split_whitespace` and `parse`";
    race(
        ["`each_line(integers)`, 1,000 lines of eight", splitting],
        || read(black_box(&text), each_line(integers::<i64>)).unwrap(),
        || {
            let line = |line: &str| line.split_whitespace().map(|n| n.parse().unwrap()).collect();
            black_box(&text).lines().map(line).collect()
        },
    );
    race(
        ["`each_line(integer_array)` of the same", "the same, with `array::from_fn`"],
        || read(black_box(&text), each_line(integer_array::<i64, 8>)).unwrap(),
        || {
            let line = |line: &str| {
                let mut words = line.split_whitespace();
                std::array::from_fn(|_| words.next().unwrap().parse().unwrap())
            };
            black_box(&text).lines().map(line).collect()
        },
    );
    let text = (0..250).map(|_| numbers(8, "\n")).join("\n\n");
    race(
        ["`blocks(each_line(integer))`, 250 of eight", "`split`, `lines` and `parse`"],
        || read(black_box(&text), blocks(each_line(integer::<i64>))).unwrap(),
        || {
            let block = |block: &str| block.lines().map(|n| n.parse().unwrap()).collect();
            black_box(&text).split("\n\n").map(block).collect()
        },
    );
    let mut word = || String::from_iter((0..rng.usize(2..7)).map(|_| rng.lowercase()));
    let text = (0..1000).map(|_| format!("{}-{}", word(), word())).join("\n");
    race(
        ["`name`, two on each of 1,000 lines", "`lines` and `split_once`"],
        || read(black_box(&text), each_line(separated_pair(name, exact("-"), name))).unwrap(),
        || black_box(&text).lines().map(|line| line.split_once('-').unwrap()).collect(),
    );
}
