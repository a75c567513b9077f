//! Functional graphs: where every node is after k steps, in linear time for any k.
//!
//! ```
//! // 0 goes to 1, 1 to 2 and 2 to 0, and 3 leads into that cycle.
//! let graph = sunzi::successor::Graph::new(vec![1, 2, 0, 0])?;
//! assert_eq!(graph.after(4), [1, 2, 0, 0]);
//! assert_eq!(graph.node_after(3, 1_000_000_000_001), Ok(1));
//! # Ok::<(), sunzi::successor::NotANode>(())
//! ```
//!
//! If each node has one successor, every walk ends in a cycle, and the other nodes form trees that hang
//! from the cycles. A node that reaches its cycle within k steps goes round it for the rest, which is a
//! remainder. Any other node ends at its k-th ancestor in its tree, which a depth-first search has on its
//! path. So no table of doubled steps is needed.
//!
//! For questions about single nodes, each node also has one jump towards its cycle. Where the two jumps after
//! its successor are equally long, it spans both, and otherwise it is one step. Any ancestor is then
//! O(log n) jumps and steps away.
//!
//! To copy this file by hand: it needs no sibling.

use std::{error::Error, fmt};

/// A function from 0..n to 0..n.
#[derive(Clone, Debug)]
pub struct Graph {
    next: Vec<usize>,
    cycles: Vec<Vec<usize>>,
    entries: Vec<Entry>,
}

/// Where a node's walk enters its cycle, and after how many steps.
#[derive(Clone, Copy, Debug, Default)]
struct Entry {
    cycle: usize,
    place: usize,
    steps: usize,
    /// A later node of the walk, no further than the entry.
    jump: usize,
}

impl Graph {
    /// The function i → `next[i]`.
    ///
    /// Cost: O(n).
    ///
    /// # Errors
    ///
    /// If a successor is not below n.
    #[inline]
    pub fn new(next: Vec<usize>) -> Result<Self, NotANode> {
        let nodes = next.len();
        if let Some(&node) = next.iter().find(|&&node| node >= nodes) {
            return Err(NotANode { node, nodes });
        }
        let (mut cycles, mut entries) = (Vec::new(), vec![Entry::default(); nodes]);
        let (mut path, mut is_seen) = (Vec::new(), vec![false; nodes]);
        for mut node in 0..nodes {
            while !std::mem::replace(&mut is_seen[node], true) {
                path.push(node);
                node = next[node];
            }
            // A walk that has met itself has found a new cycle.
            if let Some(start) = path.iter().position(|&earlier| earlier == node) {
                for (place, &node) in path[start..].iter().enumerate() {
                    entries[node] = Entry { cycle: cycles.len(), place, steps: 0, jump: node };
                }
                cycles.push(path.split_off(start));
            }
            while let Some(node) = path.pop() {
                let near = entries[next[node]];
                let far = entries[near.jump];
                let are_even = near.steps - far.steps == far.steps - entries[far.jump].steps;
                let jump = if are_even { far.jump } else { next[node] };
                entries[node] = Entry { steps: near.steps + 1, jump, ..near };
            }
        }
        Ok(Self { next, cycles, entries })
    }

    /// Where each of the nodes is after k steps.
    ///
    /// Cost: O(n).
    #[inline]
    pub fn after(&self, k: u64) -> Vec<usize> {
        let mut children = vec![Vec::new(); self.next.len()];
        for node in (0..self.next.len()).filter(|&node| self.entries[node].steps > 0) {
            children[self.next[node]].push(node);
        }
        let (mut ends, mut path, mut pending) =
            (vec![0; self.next.len()], Vec::new(), self.cycles.concat());
        while let Some(node) = pending.pop() {
            let steps = self.entries[node].steps;
            path.truncate(steps);
            path.push(node);
            ends[node] = self.in_its_cycle(node, k).unwrap_or_else(|| path[steps - k as usize]);
            pending.extend(&children[node]);
        }
        ends
    }

    /// Where one node is after k steps.
    ///
    /// Cost: O(log n).
    ///
    /// # Errors
    ///
    /// If the node is not below n.
    #[inline]
    pub fn node_after(&self, node: usize, k: u64) -> Result<usize, NotANode> {
        if node >= self.next.len() {
            return Err(NotANode { node, nodes: self.next.len() });
        }
        Ok(self.in_its_cycle(node, k).unwrap_or_else(|| self.ancestor(node, k as usize)))
    }

    /// Needs a node that is at least k steps from its cycle.
    #[inline]
    fn ancestor(&self, mut node: usize, k: usize) -> usize {
        let goal = self.entries[node].steps - k;
        while self.entries[node].steps > goal {
            let jump = self.entries[node].jump;
            node = if self.entries[jump].steps >= goal { jump } else { self.next[node] };
        }
        node
    }

    /// Gives `None` if k steps do not reach the cycle.
    #[inline]
    fn in_its_cycle(&self, node: usize, k: u64) -> Option<usize> {
        let Entry { cycle, place, steps, .. } = self.entries[node];
        let (cycle, left) = (&self.cycles[cycle], k.checked_sub(steps as u64)?);
        Some(cycle[(place + (left % cycle.len() as u64) as usize) % cycle.len()])
    }
}

/// A number is outside 0..n.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NotANode {
    /// That number.
    pub node: usize,
    /// How many nodes there are.
    pub nodes: usize,
}

impl fmt::Display for NotANode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} is no node: there are {}, and they count from 0", self.node, self.nodes)
    }
}

impl Error for NotANode {}
