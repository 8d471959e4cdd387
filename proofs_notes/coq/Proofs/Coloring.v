(** * [coloring.py]: the color fields, μ, D and the uncolored edges stay in step

    [Coloring co c] (in [Coloring/Invariant.v]) owns [Subgraph co] and [colors c], with μ, D and the
    bag. Its users need only the specifications that are exported here. *)

From EdgeColor.Proofs.Coloring Require Export Invariant Queries Recolor Flip Filling.

#[global] Opaque Coloring EmptyDictionary.
