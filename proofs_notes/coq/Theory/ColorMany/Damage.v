(** * What a flip does to the fans that it passes (§9)

    An inner vertex of the path has both colors before and after, and the start is the activation's
    own. So only the far end can be damaged, and one lookup there tells whether it is. *)

From EdgeColor.Theory.ColorMany Require Export Collections MaximalPaths.

Implicit Types (c : coloring) (F : fan) (Q hurt : list nat).

Section Definitions.
Context (G : graph) (α β : nat).

(** [v] is off the path that was flipped, or inside it, or it is the far end [z]. *)
Definition passed_by c c' (z v : nat) : Prop :=
  (forall e, incident G e v -> c' e = c e) \/
  (forall e, incident G e v -> c' e = option_map (swap α β) (c e)) /\ (terminal G c α β v -> v = z).

(** The maximal path [Q] is flipped, or left as it is. *)
Variant maybe_flipped c Q : coloring -> Prop :=
| left_alone : maximal_path G c α β Q -> maybe_flipped c Q c
| flipped es : maximal_path G c α β Q -> kempe_path G c α β (hd 0 Q) Q es ->
    maybe_flipped c Q (flip c es α β).

(** Definition 11 for the leaves, but for those that are [hurt]. *)
Record u_fan_leaves c hurt F : Prop := {
  leaves_kind : is_u_fan F = true;
  leaves_alpha : fan_alpha F = α;
  leaves_star : star_shaped G F;
  leaves_uncolored e : In e (spokes F) -> c e = None;
  leaves_miss x : In x (leaves F) -> ~ In x hurt -> missing G c x α }.

End Definitions.

Section Flips.
Context {G : graph} {α β : nat}.
Notation passed_by := (passed_by G α β).
Notation maybe_flipped := (maybe_flipped G α β).
Notation terminal c := (terminal G c α β).

Lemma terminal_or_not c v : terminal c v \/ ~ missing G c v α /\ ~ missing G c v β.
Proof.
  unfold MaximalPaths.terminal. destruct (is_missing_spec G c v α), (is_missing_spec G c v β); auto.
Qed.

Lemma missing_swapped c c' v γ : (forall e, incident G e v -> c' e = option_map (swap α β) (c e)) ->
  missing G c' v γ <-> missing G c v (swap α β γ).
Proof.
  intros swapped.
  split; intros absent e at_v; specialize (absent e at_v); rewrite swapped in * by easy;
    contradict absent; [rewrite absent|destruct (c e); [injection absent as <-|easy]]; cbn;
    now rewrite swap_twice.
Qed.

(** Only the far end misses other colors than before. *)
Lemma passed_by_missing {c c' z v} : passed_by c c' z v ->
  (forall γ, missing G c' v γ <-> missing G c v γ) \/
  v = z /\ terminal c v /\ forall γ, missing G c' v γ <-> missing G c v (swap α β γ).
Proof.
  intros [same_edges|[swapped at_end]]; [left; intros; now apply missing_unchanged|].
  destruct (terminal_or_not c v) as [|[]]; [right; auto using missing_swapped|left].
  intros γ. rewrite (missing_swapped c c') by easy. unfold swap.
  destruct (Nat.eqb_spec γ α) as [->|]; [|destruct (Nat.eqb_spec γ β) as [->|]]; tauto.
Qed.

Lemma passed_by_uncolored c c' z v e :
  passed_by c c' z v -> incident G e v -> c' e = None <-> c e = None.
Proof. intros [edges|[edges _]] ->%edges; [easy|now destruct (c e)]. Qed.

Lemma passed_by_then c c1 c' z v :
  passed_by c c1 z v -> (forall e, incident G e v -> c' e = c1 e) -> passed_by c c' z v.
Proof.
  intros [edges|[edges ?]] kept; [left|right; split; [|easy]]; intros e at_v; rewrite kept; auto.
Qed.

Lemma flip_passes c s Q es v : kempe_path G c α β s Q es -> v <> s ->
  passed_by c (flip c es α β) (last Q 0) v.
Proof.
  intros path not_start. pose proof (fun e => flip_at_vertex path e v) as edges.
  destruct (member_spec v Q) as [on_path|]; [right|now left]. split; [easy|]. intros ends.
  destruct (Nat.eq_dec v (last Q 0)); [easy|]. now destruct (off_the_path path v).
Qed.

Lemma flipped_from c s Q es : simple_graph G -> proper G c -> walks G c β α s Q es ->
  kempe_path G c α β s Q es -> maybe_flipped c Q (flip c es α β) /\ hd 0 Q = s.
Proof.
  intros simple no_clash walk path.
  assert (start : hd 0 Q = s) by now destruct walk. split; [|easy].
  apply flipped; [now apply (kempe_maximal simple no_clash α β s Q es)|now rewrite start].
Qed.

Lemma flip_at_start {c s Q es γ} : kempe_path G c α β s Q es ->
  missing G (flip c es α β) s γ <-> missing G c s (swap α β γ).
Proof.
  intros path. rewrite (flip_missing path).
  now destruct (member_spec s Q) as [|[]]; [|eapply kempe_has_start, path].
Qed.

Section MaybeFlipped.
Context {c Q c1} (change : maybe_flipped c Q c1).
Local Set Default Proof Using "change".

Lemma maybe_flipped_before : maximal_path G c α β Q.
Proof. now destruct change. Qed.

Lemma maybe_flipped_after : maximal_path G c1 α β Q.
Proof. destruct change; auto using maximal_flip. Qed.

Lemma maybe_flipped_two_colored e : two_colored c1 α β e <-> two_colored c α β e.
Proof. destruct change; [easy|apply two_colored_flip]. Qed.

Lemma maybe_flipped_uncolored e : c1 e = None <-> c e = None.
Proof. destruct change; [easy|apply flip_uncolored]. Qed.

Lemma maybe_flipped_passes v : v <> hd 0 Q -> passed_by c c1 (last Q 0) v.
Proof. destruct change; [now left|now apply flip_passes]. Qed.

Lemma maybe_flipped_missing v γ :
  ~ In v Q \/ γ <> α /\ γ <> β -> missing G c1 v γ <-> missing G c v γ.
Proof.
  destruct change as [|es _ path]; [easy|]. rewrite (flip_missing path).
  destruct (member_spec v Q); [|easy]. intros [|[]]; [easy|now rewrite swap_other].
Qed.

Lemma maybe_flipped_terminal v : terminal c1 v <-> terminal c v.
Proof.
  destruct change as [|es _ path]; [easy|]. unfold MaximalPaths.terminal.
  rewrite !(flip_missing path), swap_first, swap_second. destruct member; tauto.
Qed.

End MaybeFlipped.

(** ** u-fans *)

(** Of the leaves of a u-fan, only the far end of the path can come to have α. *)
Lemma leaves_passed c c' z F : u_fan_leaves G α c [] F ->
  (forall x, In x (leaves F) -> passed_by c c' z x) -> u_fan_leaves G α c' [z] F.
Proof.
  intros [? ? star blank miss] passed. split; auto.
  - intros e there. destruct (spoke_has_leaf star e there) as [at_center on_fan].
    apply (passed_by_uncolored c c' z _ e (passed _ on_fan)); auto using incident_other_end.
  - intros x there other. destruct (passed_by_missing (passed x there)) as [kept|[-> _]].
    + apply kept. auto.
    + destruct other. now left.
Qed.

Lemma leaves_pruned c hurt F x e F' :
  u_fan_leaves G α c hurt F -> pruned G F x e F' -> u_fan_leaves G α c hurt F'.
Proof.
  intros [? ? _ blank miss] [? ? _ ? _ fewer_leaves fewer_spokes]. split; auto; [congruence|..].
  - intros f there. apply blank. rewrite fewer_spokes. now right.
  - intros y there. apply miss. rewrite fewer_leaves. now right.
Qed.

Lemma pruned_spoke {c F x e F'} : u_fan_leaves G α c [] F -> pruned G F x e F' ->
  incident G e (center F) /\ other_end G e (center F) = x /\ c e = None /\ missing G c x α.
Proof.
  intros [_ _ star blank miss] [_ _ _ _ <- _ fewer_spokes].
  assert (there : In e (spokes F)) by (rewrite fewer_spokes; now left).
  destruct (spoke_has_leaf star e there). auto 6.
Qed.

(** ** c-fans *)

Lemma primed_outline c F : primed_c_fan G c F -> c_fan_outline G c F.
Proof.
  intros [(_ & _ & _ & _ & _ & next) (γ & ? & ? & _)]. split; [eauto|].
  intros i (? & -> & _)%next. easy.
Qed.

Lemma outline_passed c c' z F : star_shaped G F -> c_fan_outline G c F ->
  passed_by c c' z (center F) -> c_fan_outline G c' F.
Proof.
  intros star [? colored] passed. split; [easy|]. intros i within.
  rewrite (passed_by_uncolored c c' z (center F)); auto using spoke_at_center.
Qed.

(** The center misses α, so a flip that recolors one of its edges ends there, and gives it α. *)
Lemma center_untouched c c' z v : passed_by c c' z v -> missing G c v α ->
  (v = z -> missing G c' v α) -> forall e, incident G e v -> c' e = c e.
Proof.
  intros [|[swapped at_end]] no_alpha intact e at_v; [auto|].
  assert (no_beta : missing G c v β).
  { rewrite <- (swap_first α β). apply (missing_swapped c c'); [easy|]. apply intact, at_end.
    now left. }
  rewrite swapped by easy. specialize (no_alpha e at_v). specialize (no_beta e at_v).
  destruct (c e); [cbn; rewrite swap_other|]; easy || congruence.
Qed.

(** A leaf goes on missing the color that it must miss, unless the lookup at the far end says no. *)
Lemma leaf_passed c c' z F x γ : is_u_fan F = false -> x <> center F -> passed_by c c' z x ->
  (x = z -> damaged_at G c' F x = false) -> needed_color c' F x = Some γ ->
  missing G c x γ -> missing G c' x γ.
Proof.
  intros kind no_center%Nat.eqb_neq [kept|[at_end _]]%passed_by_missing intact needed;
    [apply kept|].
  apply intact in at_end. unfold damaged_at in at_end. rewrite kind, no_center, needed in at_end.
  now destruct (is_missing_spec G c' x γ).
Qed.

(** A primed c-fan survives a flip that passes it, unless the lookup at the far end says
    otherwise. *)
Theorem c_fan_passed c c' z F : multigraph G -> is_u_fan F = false -> fan_alpha F = α ->
  primed_c_fan G c F -> (forall v, In v (fan_vertices F) -> passed_by c c' z v) ->
  (In z (fan_vertices F) -> damaged_at G c' F z = false) -> primed_c_fan G c' F.
Proof.
  intros loopless kind its_alpha [(star & nonempty & ? & no_alpha & blank & next) priming].
  intros passed intact. rewrite its_alpha in *.
  assert (same_edges : forall e, incident G e (center F) -> c' e = c e).
  { apply (center_untouched c c' z); [apply passed; now left|easy|]. intros <-.
    unfold damaged_at in intact. rewrite kind, its_alpha, Nat.eqb_refl in intact.
    destruct (is_missing_spec G c' (center F) α); [easy|].
    discriminate intact. now left. }
  assert (still : forall i γ, i < length (leaves F) -> needed_color c' F (leaf F i) = Some γ ->
    missing G c (leaf F i) γ -> missing G c' (leaf F i) γ).
  { intros i γ there%(nth_In _ 0). fold (leaf F i) in there. apply (leaf_passed c c' z); [easy|..].
    - intros equal. rewrite equal in there. now apply (center_is_no_leaf G) in there.
    - apply passed. now right.
    - intros <-. apply intact. now right. }
  destruct (last_leaf F nonempty) as [last_within is_last]. split.
  - unfold c_fan_as_seen.
    rewrite its_alpha, (missing_unchanged G c c'), same_edges;
      [|apply spoke_at_center; [easy|lia]|easy].
    do 5 (split; [easy|]). intros i within. destruct (next i within) as (γ & colored & absent).
    rewrite <- same_edges in colored by now apply spoke_at_center. exists γ. split; [easy|].
    apply still; [lia| |easy]. rewrite (needed_by_leaf star) by lia.
    destruct (Nat.eqb_spec (S i) (length (leaves F))); [lia|easy].
  - destruct priming as (γ & primed & ? & absent & at_center). exists γ.
    do 2 (split; [easy|]). split.
    + rewrite is_last in *. apply still; auto. rewrite (needed_by_leaf star) by easy.
      destruct (Nat.eqb_spec (S (last_index F)) (length (leaves F)));
        [easy|unfold last_index in *; lia].
    + rewrite (missing_unchanged G c c') by easy.
      destruct at_center as [|(e & there & ?)]; [auto|right].
      exists e. rewrite same_edges; [easy|now apply star].
Qed.

Lemma primed_seen_alike color color' (misses misses' : nat -> nat -> Prop) F :
  (forall e, In e (spokes F) -> color' e = color e) ->
  (forall v γ, In v (fan_vertices F) -> misses v γ -> misses' v γ) ->
  primed_c_fan_as_seen G color misses F -> primed_c_fan_as_seen G color' misses' F.
Proof.
  intros colors kept [(star & some_leaf & ? & ? & first & later) (γ & ? & ? & ? & priming)].
  assert (size : length (leaves F) = length (spokes F))
    by (destruct star as (_ & _ & ->); apply map_length).
  assert (0 < length (leaves F)) by (destruct (leaves F); cbn; easy || lia).
  assert (In (center F) (fan_vertices F)) by now left.
  assert (spoke_colors : forall j, j < length (leaves F) -> color' (spoke F j) = color (spoke F j))
    by (intros; apply colors, nth_In; lia).
  split.
  - do 3 (split; [easy|]). split; [auto|]. split; [now rewrite spoke_colors|].
    intros j within. destruct (later j within) as (δ & ? & ?). exists δ.
    rewrite spoke_colors by easy. split; [easy|]. apply kept; [right; apply nth_In; lia|easy].
  - exists γ. do 2 (split; [easy|]). split; [apply kept; [right; now apply last_in|easy]|].
    destruct priming as [|(e & ? & ?)]; [left; auto|right; exists e; now rewrite colors].
Qed.

(** If it does not survive, it is damaged in the paper's sense. *)
Theorem c_fan_undone c c' z F : fan_alpha F = α -> primed_c_fan G c F ->
  (forall v, In v (fan_vertices F) -> passed_by c c' z v) -> In z (fan_vertices F) ->
  primed_c_fan G c' F \/
  primed_c_fan_as_seen G (color_undone G c' z α β) (missing_undone G c' z α β) F.
Proof.
  intros its_alpha primed passed on_fan.
  pose proof primed as [((_ & at_center & _) & _ & _ & absent & _) _]. rewrite its_alpha in absent.
  assert (spokes_kept : center F <> z -> forall e, In e (spokes F) -> c' e = c e).
  { intros other e ?%at_center. now apply (center_untouched c c' z _ (passed _ (in_eq _ _))). }
  assert (others_kept : forall v γ, In v (fan_vertices F) -> v <> z ->
                        missing G c v γ -> missing G c' v γ).
  { intros v γ [kept|[]]%passed%passed_by_missing ?; [apply kept|easy]. }
  destruct (passed z on_fan) as [untouched|[swapped _]]; [left|right]; revert primed;
    apply primed_seen_alike.
  - intros e there. destruct (Nat.eq_dec (center F) z) as [<-|]; auto.
  - intros v γ there. destruct (Nat.eq_dec v z) as [->|]; [now apply missing_unchanged|auto].
  - intros e there. pose proof (proj1 (incident_iff G _ _) (at_center e there)).
    unfold color_undone.
    destruct in_dec as [at_z|elsewhere]; [|apply spokes_kept; [now intros <-|easy]].
    rewrite swapped by now apply incident_iff. destruct (c e); cbn; now rewrite ?swap_twice.
  - intros v γ there. unfold missing_undone. destruct (Nat.eqb_spec v z) as [->|]; [|auto].
    now rewrite (missing_swapped c c' z _ swapped), swap_twice.
Qed.

(** A u-fan is at worst damaged at [z], if a flip is all that has touched α and β there. *)
Theorem u_fan_undone c z F : multigraph G -> u_fan_leaves G α c [z] F -> 2 <= length (leaves F) ->
  (forall x, In x (leaves F) -> terminal c x) ->
  (missing G c (center F) α -> z = center F /\ ~ missing G c (center F) β) ->
  u_fan G c F \/ u_fan_as_seen G (color_undone G c z α β) (missing_undone G c z α β) F.
Proof.
  intros loopless [_ its_alpha star blank miss] size ends at_center.
  pose proof (center_is_no_leaf G F star loopless) as no_leaf.
  assert (others : forall x, In x (leaves F) -> x <> z -> missing G c x α)
    by (intros x ? ?; apply miss; cbn; intuition).
  assert (still_blank : forall e, In e (spokes F) -> color_undone G c z α β e = None)
    by (intros e uncolored%blank; unfold color_undone; rewrite uncolored; now destruct in_dec).
  unfold u_fan, u_fan_as_seen, missing_undone. rewrite its_alpha, swap_first.
  destruct (is_missing_spec G c (center F) α) as [[-> has_beta]%at_center|has_alpha].
  - right. rewrite Nat.eqb_refl. do 4 (split; [easy|]). intros x there.
    destruct (Nat.eqb_spec x (center F)) as [->|]; [easy|auto].
  - destruct (member_spec z (leaves F)) as [is_leaf|]; [destruct (ends z is_leaf)|].
    1, 3: left; do 4 (split; [easy|]); intros x there; destruct (Nat.eq_dec x z) as [->|]; auto;
      easy.
    right. destruct (Nat.eqb_spec (center F) z) as [<-|]; [easy|]. do 4 (split; [easy|]).
    intros x there. destruct (Nat.eqb_spec x z) as [->|]; auto.
Qed.

(** A leaf that missed α misses α or β. *)
Lemma leaves_stay_terminal c c' z F : u_fan_leaves G α c [] F ->
  (forall x, In x (leaves F) -> passed_by c c' z x) -> forall x, In x (leaves F) -> terminal c' x.
Proof.
  intros [_ _ _ _ miss] passed x there.
  destruct (passed_by_missing (passed x there)) as [kept|(_ & _ & swapped)];
    [left; rewrite kept|right; rewrite swapped, swap_second]; auto.
Qed.

End Flips.
