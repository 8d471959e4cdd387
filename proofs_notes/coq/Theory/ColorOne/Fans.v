(** * c-fans, shifts, and what Activate-c-Fan does (§6, §7)

    A shift gives each edge of a fan the color of the next one, which its leaf misses. The coloring
    stays proper, the center misses what it missed, and the uncolored edge moves to a later leaf. *)

From EdgeColor.Theory.ColorOne Require Export Paths.

(** The edge [i] gets the color of the edge [i+1], for [i < j], and the edge [j] is left
    uncolored. *)
Definition shift (c : coloring) (F : fan) (j : nat) : coloring :=
  set_color (fold_right (fun i c' => set_color c' (spoke F i) (c (spoke F (S i)))) c (seq 0 j))
    (spoke F j) None.

(** Shifts from the leaf [j], and gives its edge the color γ. *)
Definition shift_and_color (c : coloring) (F : fan) (j γ : nat) : coloring :=
  set_color (shift c F j) (spoke F j) (Some γ).

Definition last_index (F : fan) : nat := length (leaves F) - 1.

(** The fan with the one edge [e], and the two ways in which a fan grows. *)
Definition opened (G : graph) (α v e : nat) : fan :=
  {| is_u_fan := false; fan_alpha := α; fan_beta := None;
     center := v; leaves := [other_end G e v]; spokes := [e] |}.

Definition appended (F : fan) (x e : nat) : fan :=
  {| is_u_fan := is_u_fan F; fan_alpha := fan_alpha F; fan_beta := fan_beta F;
     center := center F; leaves := leaves F ++ [x]; spokes := spokes F ++ [e] |}.

Definition primed (F : fan) (β : nat) : fan :=
  {| is_u_fan := is_u_fan F; fan_alpha := fan_alpha F; fan_beta := Some β;
     center := center F; leaves := leaves F; spokes := spokes F |}.

Section Fans.
Context (G : graph).
Implicit Types (c : coloring) (F : fan).

Section Star.
Context F (star : star_shaped G F).
Local Set Default Proof Using "star".

Lemma spokes_length : length (spokes F) = length (leaves F).
Proof. destruct star as (_ & _ & ->). now rewrite map_length. Qed.

Lemma spokes_distinct : NoDup (spokes F).
Proof.
  destruct star as (distinct & _ & ends). rewrite ends in distinct.
  now apply NoDup_map_inv in distinct.
Qed.

Lemma spoke_at_center i : i < length (leaves F) -> incident G (spoke F i) (center F).
Proof. intros within. apply star, nth_In. now rewrite spokes_length. Qed.

Lemma leaf_of_spoke i : i < length (leaves F) -> other_end G (spoke F i) (center F) = leaf F i.
Proof.
  rewrite <- spokes_length. intros within. unfold leaf. destruct star as (_ & _ & ->).
  symmetry.
  now apply nth_error_nth, (map_nth_error (fun e => other_end G e (center F))), nth_error_nth'.
Qed.

Lemma spoke_at_leaf i : i < length (leaves F) -> incident G (spoke F i) (leaf F i).
Proof.
  intros. rewrite <- leaf_of_spoke by easy. now apply incident_other_end, spoke_at_center.
Qed.

Lemma spoke_ends i u :
  i < length (leaves F) -> incident G (spoke F i) u -> u = center F \/ u = leaf F i.
Proof.
  intros within. rewrite <- leaf_of_spoke by easy. now apply incident_cases, spoke_at_center.
Qed.

Lemma leaf_injective i j :
  i < length (leaves F) -> j < length (leaves F) -> leaf F i = leaf F j -> i = j.
Proof. apply NoDup_nth, star. Qed.

Lemma spoke_injective i j :
  i < length (leaves F) -> j < length (leaves F) -> spoke F i = spoke F j -> i = j.
Proof. rewrite <- spokes_length. apply NoDup_nth, spokes_distinct. Qed.

Lemma center_is_no_leaf : multigraph G -> ~ In (center F) (leaves F).
Proof.
  intros loopless. destruct star as (_ & at_center & ->).
  intros (e & loop & ?%at_center)%in_map_iff.
  now apply other_end_differs in loop.
Qed.

Lemma leaves_le_degree : length (leaves F) <= degree G (center F).
Proof.
  rewrite <- spokes_length. apply NoDup_incl_length; [apply spokes_distinct|apply star].
Qed.

(** Every edge is one of three kinds. *)
Lemma shift_cases c j e : j < length (leaves F) ->
  (exists i, i < j /\ e = spoke F i /\ shift c F j e = c (spoke F (S i))) \/
  (e = spoke F j /\ shift c F j e = None) \/
  ((forall i, i <= j -> e <> spoke F i) /\ shift c F j e = c e).
Proof.
  intros within. unfold shift. rewrite set_color_at.
  destruct (Nat.eqb_spec e (spoke F j)) as [|not_last]; [auto|].
  enough (moved : forall indices, let c' := fold_right
      (fun i c' => set_color c' (spoke F i) (c (spoke F (S i)))) c indices in
    (exists i, In i indices /\ e = spoke F i /\ c' e = c (spoke F (S i))) \/
    (forall i, In i indices -> e <> spoke F i) /\ c' e = c e).
  { destruct (moved (seq 0 j)) as [(i & ?%in_seq & ?)|[unmoved ?]];
      [left; exists i; split; [lia|easy]|].
    do 2 right. split; [|easy]. intros i ?.
    destruct (Nat.eq_dec i j) as [->|]; [easy|apply unmoved, in_seq; lia]. }
  intros indices. induction indices as [|i indices IH]; cbn; [now right|]. rewrite set_color_at.
  destruct (Nat.eqb_spec e (spoke F i)); [left; eauto|].
  destruct IH as [(k & ? & ?)|[unmoved ?]]; [left; eauto|]. right.
  split; [|easy]. intros k [<-|]; auto.
Qed.

Lemma shift_length c j : j < length (leaves F) -> multigraph G -> length c = length (ends G) ->
  length (shift c F j) = length c.
Proof.
  intros within loopless sized. unfold shift.
  assert (in_range : forall i, i <= j -> spoke F i < length c).
  { intros i ?. rewrite sized. apply (incident_in_range G loopless _ (center F)), spoke_at_center.
    lia. }
  assert (inner : forall indices, (forall i, In i indices -> i <= j) ->
    length (fold_right (fun i c' => set_color c' (spoke F i) (c (spoke F (S i)))) c indices)
      = length c).
  { intros indices. induction indices as [|i indices IH]; intros small; cbn; [easy|].
    rewrite set_color_length; rewrite IH; auto with datatypes. }
  rewrite set_color_length; rewrite inner; auto; intros i ?%in_seq; lia.
Qed.

End Star.

Lemma last_leaf F :
  leaves F <> [] -> last_index F < length (leaves F) /\ last (leaves F) 0 = leaf F (last_index F).
Proof.
  unfold last_index, leaf. intros (front & x & ->)%exists_last.
  rewrite last_last, app_length, Nat.add_sub, nth_middle. cbn. lia.
Qed.

Lemma shift_hole c F j : shift c F j (spoke F j) = None.
Proof. apply set_color_same. Qed.

(** Definition 5 for the leaves up to [j], which is all that a shift from that leaf needs. *)
Record shiftable c F (j : nat) : Prop := {
  shiftable_star : star_shaped G F;
  shiftable_index : j < length (leaves F);
  shiftable_first : c (spoke F 0) = None;
  shiftable_next i : i < j -> exists γ, c (spoke F (S i)) = Some γ /\ missing G c (leaf F i) γ }.

Lemma c_fan_shiftable c F j : c_fan G c F -> j < length (leaves F) -> shiftable c F j.
Proof. intros (? & _ & _ & _ & ? & next) ?. split; auto. intros. apply next. lia. Qed.

Section Shift.
Context c F j (loopless : multigraph G) (ready : shiftable c F j).
Local Set Default Proof Using "loopless ready".

(** A color stays missing, unless the vertex is a leaf that has just been given it. *)
Lemma shift_missing u γ : (forall i, i < j -> u = leaf F i -> c (spoke F (S i)) <> Some γ) ->
  missing G c u γ -> missing G (shift c F j) u γ.
Proof.
  intros not_given absent e at_u. destruct ready as [star within _ _].
  destruct (shift_cases F star c j e within) as [(i & ? & -> & ->)|[[_ ->]|[_ ->]]]; [|easy|auto].
  apply spoke_ends in at_u as [->|]; [|auto|easy|lia]. apply absent, spoke_at_center; [easy|lia].
Qed.

Lemma shift_missing_center γ : missing G (shift c F j) (center F) γ <-> missing G c (center F) γ.
Proof.
  pose proof ready as [star within blank _]. split.
  - (* The color of the edge i+1 is now on the edge i. *)
    intros absent e at_center colored.
    assert (moved : forall i, i <= j -> e <> spoke F i).
    { intros [|i] ? ->; [congruence|].
      apply (absent (spoke F i)); [apply spoke_at_center; [easy|lia]|].
      destruct (shift_cases F star c j (spoke F i) within)
        as [(k & ? & equal & ->)|[[equal _]|[other _]]].
      - apply spoke_injective in equal as <-; (easy || lia).
      - apply spoke_injective in equal; (easy || lia).
      - destruct (other i); [lia|easy]. }
    destruct (shift_cases F star c j e within) as [(i & ? & ? & _)|[[? _]|[_ same_color]]];
      [apply (moved i); [lia|easy]|now apply (moved j)|]. apply (absent e at_center). congruence.
  - apply shift_missing. intros i ? is_leaf. destruct (center_is_no_leaf F star loopless).
    rewrite is_leaf. apply nth_In. lia.
Qed.

Lemma shift_missing_leaf γ : missing G c (leaf F j) γ -> missing G (shift c F j) (leaf F j) γ.
Proof.
  apply shift_missing. destruct ready. intros i ? equal.
  apply leaf_injective in equal; (easy || lia).
Qed.

(** The hole moves from the first edge to the edge [j]. *)
Lemma shift_uncolored e : shift c F j e = None <-> e = spoke F j \/ c e = None /\ e <> spoke F 0.
Proof.
  destruct ready as [star within blank next].
  destruct (shift_cases F star c j e within) as [(i & earlier & -> & ->)|[[-> ->]|[other ->]]].
  - destruct (next i earlier) as (γ & -> & _). split; [easy|]. intros [equal|[uncolored not_first]].
    + apply spoke_injective in equal; (easy || lia).
    + destruct i as [|i]; [easy|]. destruct (next i) as (? & ? & _); [lia|congruence].
  - tauto.
  - pose proof (other 0 (Nat.le_0_l j)). pose proof (other j (le_n j)). tauto.
Qed.

Lemma shift_and_color_gains γ : gains (spoke F 0) c (shift_and_color c F j γ).
Proof.
  split; [apply ready|]. intros e. unfold shift_and_color. rewrite set_color_at.
  destruct (Nat.eqb_spec e (spoke F j)) as [->|]; [|rewrite shift_uncolored; tauto].
  split; [easy|]. intros [uncolored not_first]. destruct ready as [_ _ _ next].
  destruct j as [|i]; [easy|]. destruct (next i) as (? & ? & _); [lia|congruence].
Qed.

Lemma shift_ell : ell G (shift c F j) = ell G c.
Proof.
  pose proof (shiftable_star _ _ _ ready) as star. pose proof (shiftable_index _ _ _ ready).
  rewrite (ell_gains G c (shift_and_color c F j 1) (spoke F 0)),
    (ell_gains G (shift c F j) (shift_and_color c F j 1) (spoke F j));
    auto using shift_and_color_gains; try (eapply incident_edge, spoke_at_center; (easy || lia)).
  apply gains_by_coloring, shift_hole.
Qed.

(** An edge that moves takes a color that its leaf missed and that the center already had. *)
Theorem shift_proper k : proper_within G c k -> proper_within G (shift c F j) k.
Proof.
  intros [no_clash in_range]. destruct ready as [star within blank next].
  assert (at_center : forall i, i <= j -> incident G (spoke F i) (center F))
    by (intros; apply spoke_at_center; [easy|lia]).
  (* An edge that moved does not clash with one that stayed. *)
  assert (mixed : forall i e u γ, i < j -> incident G (spoke F i) u -> incident G e u ->
    (forall k, k <= j -> e <> spoke F k) -> c (spoke F (S i)) = Some γ -> c e <> Some γ).
  { intros i e u γ earlier at_u e_at_u stayed given clash.
    apply spoke_ends in at_u as [->| ->]; [| |easy|lia].
    - apply (stayed (S i)), (no_clash (center F) _ _ γ); auto.
    - destruct (next i earlier) as (? & ? & absent). apply (absent e); congruence. }
  split.
  - intros u e f γ e_at_u f_at_u.
    destruct (shift_cases F star c j e within) as [(i & ? & -> & ->)|[[_ ->]|[e_stayed ->]]],
      (shift_cases F star c j f within) as [(i' & ? & -> & ->)|[[_ ->]|[f_stayed ->]]];
      try easy; intros first second.
    + enough (S i = S i') by congruence.
      apply (spoke_injective F star), (no_clash (center F) _ _ γ); auto; lia.
    + now destruct (mixed i f u γ).
    + now destruct (mixed i' e u γ).
    + eauto.
  - intros e γ there.
    destruct (shift_cases F star c j e within) as [(i & ? & -> & ->)|[[_ ->]|[_ ->]]];
      [|easy|eauto].
    eauto using incident_edge.
Qed.

End Shift.

(** What Activate-c-Fan does with a fan primed by β: the new coloring, and the flip that it
    reports. *)
Inductive activation c F (β : nat) : coloring -> list milestone -> Prop :=
| activated_directly :
    missing G c (center F) β -> activation c F β (shift_and_color c F (last_index F) β) []
| activated_by_flip vs es i j :
    let c1 := flip c es (fan_alpha F) β in
    fan_alpha F <> β ->
    walks G c β (fan_alpha F) (center F) vs es -> kempe_path G c (fan_alpha F) β (center F) vs es ->
    S i < length (leaves F) -> c (spoke F (S i)) = Some β ->
    last vs 0 <> leaf F i /\ j = i \/ last vs 0 = leaf F i /\ j = last_index F ->
    shiftable c1 F j -> missing G c1 (center F) β -> missing G c1 (leaf F j) β ->
    activation c F β (shift_and_color c1 F j β) [Flipped vs].

End Fans.
