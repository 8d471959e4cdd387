(** * The invariant of a [Coloring]: the color fields, μ, D and the uncolored edges are in step

    Each structure has an assertion of its own, which allows for some edges being [out] in the
    middle of a change. [Coloring] joins them with none out. *)

From EdgeColor.Proofs Require Export Bag Dictionary Fans.
From EdgeColor.Proofs Require Import Missing.
From EdgeColor.Theory.Structures Require Import Recoloring.

(** [co_base] is the coloring that the Repair began with. *)
Record coloring_object := {
  co_subgraph :> subgraph; co_identity : address; co_dictionary : dictionary;
  co_uncolored : bag; co_mu : address; co_lists : nat -> missing_object; co_base : coloring }.

Definition coloring_value (co : coloring_object) : value :=
  Object "Coloring" (Some (co_identity co))
    [("colors", ListAt 1%positive); ("dictionary", dictionary_value (co_dictionary co));
     ("graph", subgraph_value co); ("mu", DictAt (co_mu co)); ("palette", Int (palette co));
     ("run", run_object (ends co)); ("uncolored", bag_value (co_uncolored co))].

(** What is true between any two mutations of a Repair. *)
Record sound_coloring (co : coloring_object) (c : coloring) : Prop := {
  sound_simple : simple_graph co;
  sound_multigraph : multigraph co;
  sound_proper : proper_within co c (palette co);
  sound_length : length c = length (ends co);
  sound_outside : same_outside co (co_base co) c;
  sound_keys : NoDup (sub_vertices co) /\ forall v, In v (sub_vertices co) <-> In v (vertices co) }.

(** D has the colored edges, but for those that are [out]. *)
Definition Indexed (co : coloring_object) (c : coloring) (out : list nat) : assertion :=
  ∃ slots, Table (co_dictionary co) slots ∗ ⌜serves (co_dictionary co) co⌝ ∗
    ⌜indexes co (dictionary_palette (co_dictionary co)) c out slots⌝.

(** The bag has the uncolored edges, but for those that are [out]. *)
Definition Bagged (co : coloring_object) (c : coloring) (out : list nat) : assertion :=
  ∃ es, Bag Int (co_uncolored co) es ∗ ⌜forall e, In e es <-> In e (uncolored co c) /\ ~ In e out⌝.

(** The list has the colors up to deg(v)+1 that are [free]. *)
Definition MuAt (m : missing_object) (degree : nat) (free : nat -> Prop) : assertion :=
  ∃ γs, MissingColors m γs ∗ ⌜mu_limit m = degree + 1⌝ ∗
    ⌜forall γ, In γ γs <-> 1 <= γ <= degree + 1 /\ free γ⌝.

Definition Mu (co : coloring_object) (free : nat -> nat -> Prop) : assertion :=
  dict_at Int missing_value (co_mu co) (sub_vertices co) (co_lists co) ∗
  each (sub_vertices co) (fun v => MuAt (co_lists co v) (degree co v) (free v)).

Definition Coloring (co : coloring_object) (c : coloring) : assertion :=
  Subgraph co ∗ colors c ∗ Indexed co c [] ∗ Mu co (missing co c) ∗ Bagged co c [] ∗
  ⌜sound_coloring co c⌝.

Lemma coloring_facts co c : [Coloring co c] ⊢ ⌜sound_coloring co c⌝.
Proof. open Coloring. intros. finish. Qed.

Lemma coloring_colors co c : [Coloring co c] ⊢ colors c.
Proof. open Coloring. intros. finish. Qed.

Lemma coloring_incident (co : coloring_object) c :
  [Coloring co c] ⊢ dict_at Int ListAt (sub_incident co) (sub_vertices co) (sub_lists co).
Proof. open Coloring. intros. follows subgraph_incident. Qed.

Lemma coloring_incident_list (co : coloring_object) c v :
  In v (sub_vertices co) -> [Coloring co c] ⊢ list_at Int (sub_lists co v) (edges_at co v).
Proof. intros there. open Coloring. intros. follows subgraph_list. Qed.

#[export] Hint Resolve coloring_colors coloring_incident coloring_incident_list : reveal.

Lemma coloring_graph_read co : graph_of_coloring (coloring_value co) = co.
Proof. apply subgraph_read. Qed.

Lemma coloring_read co c m : describes (Coloring co c) m -> colors_at m = c.
Proof.
  intros described. eapply colors_read, describes_entailed, coloring_colors. exact described.
Qed.

(** This is [mutations_are_proper], for any call that leaves a [Coloring]. *)
Lemma proper_read co c m (G := graph_of_coloring (coloring_value co)) :
  describes (Coloring co c) m -> proper_within G (colors_at m) (palette G).
Proof.
  intros described. unfold G. rewrite coloring_graph_read, (coloring_read _ _ _ described).
  eapply sound_proper, describes_pure, describes_entailed, coloring_facts. exact described.
Qed.

Section Sound.
Context {co c} (sound : sound_coloring co c).
Local Set Default Proof Using "sound".

Lemma sound_edge e : In e (edges co) -> e < length c /\ e < length (ends co).
Proof. rewrite (sound_length _ _ sound). split; now apply edge_in_range; [apply sound|]. Qed.

Lemma sound_end e v : In e (edges co) -> In v (both_ends co e) -> In v (sub_vertices co).
Proof. intros edge at_v. now apply sound, (incident_vertex co e), incident_iff. Qed.

Lemma sound_recolored es c' : recoloring co es c c' -> sound_coloring co c'.
Proof.
  destruct sound as [? ? _ sized [base_length base] ?]. intros [_ part same_length only ?].
  split; [easy..|congruence| |easy]. split; [congruence|]. intros e outside. rewrite only; auto.
Qed.

End Sound.
