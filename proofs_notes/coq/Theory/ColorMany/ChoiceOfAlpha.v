(** * The incomplete vertices, and the color that most of them miss (§9, Lemma 14)

    A vertex misses at least as many colors as it has uncolored edges. So the incomplete vertices
    miss 2ℓ colors between them, and one of the d+1 colors is missed at least as often as the
    average. *)

From EdgeColor.Theory Require Export Graphs.

Definition incomplete (G : graph) (c : coloring) (v : nat) : Prop :=
  exists e, incident G e v /\ c e = None.

Section Incomplete.
Context (G : graph) (c : coloring).

Lemma incomplete_ends es v : (forall e, In e es <-> In e (uncolored G c)) ->
  In v (flat_map (both_ends G) es) <-> incomplete G c v.
Proof.
  intros are_uncolored. rewrite in_flat_map. unfold incomplete.
  setoid_rewrite are_uncolored. setoid_rewrite in_uncolored. setoid_rewrite incident_iff.
  split; intros [e ?]; exists e; tauto.
Qed.

(** How often the color γ is on an edge at one of these vertices. *)
Definition presence (vs : list nat) (γ : nat) : nat :=
  length (filter (same (Some γ)) (flat_map (fun v => map c (edges_at G v)) vs)).

Definition missed_by (vs : list nat) (γ : nat) : list nat :=
  filter (fun v => is_missing G c v γ) vs.

Context (loopless : multigraph G) (no_clash : proper G c).

Lemma present_once v γ :
  length (filter (same (Some γ)) (map c (edges_at G v))) = if is_missing G c v γ then 0 else 1.
Proof using loopless no_clash.
  rewrite length_filter. unfold sum. rewrite map_map.
  fold (sum (fun e => Nat.b2n (same (Some γ) (c e))) (edges_at G v)).
  assert (none : forall es,
    (forall e, In e es -> c e <> Some γ) -> sum (fun e => Nat.b2n (same (Some γ) (c e))) es = 0).
  { intros es other. rewrite (sum_ext _ (fun _ => 0)), sum_const; [easy|].
    intros e ?%other. now destruct (same_spec (Some γ) (c e)); [congruence|]. }
  destruct (is_missing_spec G c v γ) as [|has]; [now apply none|].
  destruct (missing_or_edge G c v γ) as [|(e & at_v & colored)]; [easy|].
  rewrite (sum_without _ e), colored, same_refl, none; auto using edges_at_distinct.
  intros f [at_v' other]%in_without also. apply other. now apply (no_clash v f e γ).
Qed.

Lemma present_or_missed vs γ : presence vs γ + length (missed_by vs γ) = length vs.
Proof using loopless no_clash.
  unfold presence, missed_by. induction vs as [|v vs IH]; [easy|]. cbn [flat_map filter length].
  rewrite filter_app, app_length, present_once. destruct (is_missing G c v γ); cbn [length]; lia.
Qed.

Notation blank_at v := (length (filter (fun e => if c e then false else true) (edges_at G v))).

(** A vertex misses a color for each of its uncolored edges. *)
Lemma blank_le_missing v : blank_at v <= length (filter (is_missing G c v) (seq 1 (palette G))).
Proof.
  pose proof (present_le_colored G c v _ (seq_NoDup (palette G) 1)) as pigeonhole.
  pose proof (filter_split (is_missing G c v) (seq 1 (palette G))) as all_colors.
  pose proof (filter_split (fun e => if c e then false else true) (edges_at G v)) as all_edges.
  rewrite (filter_ext (fun e => negb _) (fun e => if c e then true else false)) in all_edges
    by now intros e; destruct (c e).
  pose proof (degree_le_max G v). rewrite seq_length in all_colors.
  unfold degree, palette in *. lia.
Qed.

(** Each uncolored edge has two incomplete ends. *)
Lemma blank_total vs :
  (forall v, incomplete G c v -> In v vs) -> 2 * ell G c <= sum (fun v => blank_at v) vs.
Proof using loopless.
  intros all_there. unfold ell, uncolored. rewrite <- handshake_filtered by easy.
  transitivity (sum (fun v => blank_at v) (filter (fun v => 0 <? blank_at v) (vertices G))).
  - induction (vertices G) as [|v us IH]; [easy|]. cbn [filter].
    destruct (Nat.ltb_spec 0 (blank_at v)); rewrite !sum_cons; lia.
  - apply sum_incl; [apply NoDup_filter, vertices_distinct|].
    intros v [_ [at_v blank]%Nat.ltb_lt%(nth_In _ 0)%filter_In]%filter_In.
    apply all_there. eexists. split; [exact at_v|]. now destruct (c _).
Qed.

(** Lemma 14: the color that is present least is missed at least as often as the average color. *)
Theorem least_present_often_missed vs α : (forall v, incomplete G c v -> In v vs) ->
  (forall γ, In γ (seq 1 (palette G)) -> presence vs α <= presence vs γ) ->
  2 * ell G c <= palette G * length (missed_by vs α).
Proof using loopless no_clash.
  intros all_there least.
  rewrite (blank_total vs all_there), (sum_le _ _ vs (fun v _ => blank_le_missing v)).
  rewrite (sum_ext _ _ vs (fun v _ => length_filter _ _)), sum_swap.
  rewrite <- (seq_length (palette G) 1) at 2. rewrite <- sum_const.
  apply sum_le. intros γ fewer%least.
  rewrite <- length_filter. fold (missed_by vs γ).
  pose proof (present_or_missed vs α). pose proof (present_or_missed vs γ). lia.
Qed.

End Incomplete.
