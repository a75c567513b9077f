use itertools::Itertools;
use rstest::rstest;
use sunzi::successor::{Graph, NotANode};

#[rstest]
#[case::a_tail_into_a_cycle(vec![1, 2, 0, 0], 4, &[1, 2, 0, 0])]
#[case::no_steps(vec![1, 2, 0, 0], 0, &[0, 1, 2, 3])]
#[case::still_on_the_tail(vec![0, 0, 1, 2, 3], 2, &[0, 0, 0, 1, 2])]
#[case::the_most_steps(vec![1, 0, 2], u64::MAX, &[1, 0, 2])]
#[case::no_nodes(vec![], 5, &[])]
fn walks(#[case] next: Vec<usize>, #[case] k: u64, #[case] ends: &[usize]) {
    assert_eq!(Graph::new(next).unwrap().after(k), ends);
}

#[test]
fn a_number_that_is_no_node_is_named() {
    assert_eq!(Graph::new(vec![1, 2]).unwrap_err(), NotANode { node: 2, nodes: 2 });
    assert_eq!(Graph::new(vec![0]).unwrap().node_after(7, 1), Err(NotANode { node: 7, nodes: 1 }));
}

#[test]
fn a_long_tail_needs_no_stack_and_no_stepping() {
    let graph =
        Graph::new((0..200_000_usize).map(|node| node.saturating_sub(1)).collect()).unwrap();
    assert!(
        graph.after(1000).into_iter().eq((0..200_000_usize).map(|node| node.saturating_sub(1000)))
    );
    assert!((0..200_000).all(|k| graph.node_after(199_999, k as u64) == Ok(199_999 - k)));
}

#[test]
fn every_function_on_five_nodes_agrees_with_stepping() {
    for next in itertools::repeat_n(0..5, 5).multi_cartesian_product() {
        let (graph, mut ends) = (Graph::new(next.clone()).unwrap(), vec![0, 1, 2, 3, 4]);
        for k in 0..12 {
            assert_eq!(graph.after(k), ends, "{next:?}");
            assert!((0..5).all(|node| graph.node_after(node, k) == Ok(ends[node])), "{next:?}");
            ends.iter_mut().for_each(|end| *end = next[*end]);
        }
    }
}
