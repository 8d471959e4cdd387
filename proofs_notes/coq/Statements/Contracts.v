(** * The claims that hold at every call

    Trusted. *)

From EdgeColor.Statements Require Export Algorithms ColorOne ColorMany.

Definition contracts : list contract :=
  [partition_bounds; prune_bounds; greedy_color_is_proper; mutations_are_proper; definition_5;
   lemma_7; lemma_8; theorem_9; random_color_one_colors_one; lemma_14; definition_12; lemma_15;
   lemma_16; proposition_17; lemma_18; precondition_1; precondition_2; lemma_19; lemma_20;
   lemma_21; lemma_22; lemma_23; corollary_24; theorem_25].
