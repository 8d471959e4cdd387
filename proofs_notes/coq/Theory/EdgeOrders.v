(** * Following every coloring along an order of the edges

    A profile lists, for each color, some of the vertices that have an edge of that color. The
    Python calls it a state. *)

From Coq Require Export Permutation.
From EdgeColor.Theory Require Export Counting.

Notation profile := (list (list nat)).

Lemma sort_by_permutes {T} key (xs : list T) : Permutation xs (sort_by key xs).
Proof.
  induction xs as [|x xs IH]; [easy|]. rewrite IH at 1. cbn. fold (sort_by key xs). clear IH.
  induction (sort_by key xs) as [|y ys IH]; [easy|]. cbn. destruct precedes; [easy|].
  rewrite <- IH. apply perm_swap.
Qed.

Lemma Forall2_mapped {T U} (R S : T -> U -> Prop) f xs ys :
  (forall x y, R x y -> S x (f y)) -> Forall2 R xs ys -> Forall2 S xs (map f ys).
Proof. induction 2; cbn; auto. Qed.

Lemma Forall2_nth {T U} (R : T -> U -> Prop) xs ys x y i : Forall2 R xs ys -> i < length xs ->
  i < length ys /\ R (nth i xs x) (nth i ys y).
Proof.
  intros related. revert i. induction related as [|? ? ? ? ? _ IH]; [easy|].
  intros [|i]; cbn; [auto with arith|]. intros []%Nat.succ_lt_mono%IH. auto with arith.
Qed.

Lemma Forall2_replace {T U} (R : T -> U -> Prop) xs ys x y i :
  Forall2 R xs ys -> R (nth i xs x) y -> Forall2 R xs (replace ys i y).
Proof. intros related. revert i. induction related; intros [|i]; cbn; auto. Qed.

Definition all_of_length (k : nat) (ps : list profile) : Prop := forall p, In p ps -> length p = k.

Section Profiles.
Context (G : graph).

Definition all_have (c : coloring) (done : list nat) (γ : nat) (seen : list nat) : Prop :=
  forall w, In w seen -> exists e, In e done /\ incident G e w /\ c e = Some γ.

(** The profile is true of the edges that are [done], if its i-th list is read as the i-th name. *)
Definition agrees (c : coloring) (done : list nat) (p : profile) : Prop :=
  exists names, incl (map c (edges G)) (map Some names) /\ Forall2 (all_have c done) names p.

Definition follows_all (k : nat) (done : list nat) (ps : list profile) : Prop :=
  forall c, proper G c -> uncolored G c = [] -> colors_used G c <= k ->
    exists p, In p ps /\ agrees c done p.

Lemma follows_at_first k : follows_all k [] [repeat [] k].
Proof.
  intros c _ complete%complete_iff few. eexists. split; [now left|].
  destruct (used_colors_listed G c) as (names & _ & counted & members).
  exists (names ++ repeat 0 (k - length names)). split.
  - intros [γ|] appears; [|easy]. apply in_map, in_or_app. left. now apply members.
  - replace k with (length (names ++ repeat 0 (k - length names))) at 2
      by (rewrite app_length, repeat_length; lia).
    induction (names ++ _); now constructor.
Qed.

Lemma none_left k done : follows_all k done [] -> needs_colors G (k + 1).
Proof.
  intros followed c no_clash complete. destruct (le_lt_dec (colors_used G c) k) as [few|]; [|lia].
  now destruct (followed c no_clash complete few) as (p & [] & _).
Qed.

Lemma agrees_permuted c done p q : Permutation p q -> agrees c done p -> agrees c done q.
Proof.
  intros permuted (names & all_named & related).
  assert (flipped : Forall2 (fun seen γ => all_have c done γ seen) p names).
  { clear - related. induction related; auto. }
  destruct (Permutation_Forall2 permuted flipped) as (renamed & same_names & still_related).
  exists renamed. split; [intros γ appears; rewrite <- same_names; auto|].
  clear - still_related. induction still_related; auto.
Qed.

(** ** One more edge

    The vertices for which [keep] fails are forgotten, and some ends of the edge are [added]. *)

Context (e : nat) (keep : nat -> bool) (added : list nat).

Definition successor (p : profile) (color : nat) : profile :=
  let kept := map (filter keep) p in
  sort_by (map Int) (replace kept color (sort_by (fun w => [Int w]) (nth color kept [] ++ added))).

Definition is_free (p : profile) (color : nat) : Prop :=
  ~ In (fst (ends_of G e)) (nth color p []) /\ ~ In (snd (ends_of G e)) (nth color p []).

Lemma successor_length p color : length (successor p color) = length p.
Proof. unfold successor. now rewrite <- sort_by_permutes, length_replace, map_length. Qed.

(** The color that [c] gives the edge is free, since [c] is proper. *)
Lemma successor_agrees c done p : proper G c -> In e (edges G) -> ~ In e done ->
  incl added (both_ends G e) -> agrees c done p ->
  exists color, color < length p /\ is_free p color /\ agrees c (done ++ [e]) (successor p color).
Proof.
  intros no_clash there new only_ends (names & all_named & related).
  pose proof (all_named _ (in_map c _ _ there)) as (γ & colored & named)%in_map_iff.
  apply (In_nth _ _ 0) in named as (color & within & name). exists color.
  destruct (Forall2_nth _ _ _ 0 [] color related within) as [in_range seen]. rewrite name in seen.
  assert (free : forall w, incident G e w -> ~ In w (nth color p [])).
  { intros w at_e (f & old & at_f & same_color)%seen. destruct new.
    now rewrite (no_clash w e f γ). }
  split; [easy|]. split; [split; auto using incident_first, incident_second|].
  assert (kept : Forall2 (all_have c (done ++ [e])) names (map (filter keep) p)).
  { revert related. apply Forall2_mapped. intros δ vs had w [(f & ? & ?)%had _]%filter_In.
    eauto with datatypes. }
  eapply agrees_permuted; [apply sort_by_permutes|]. exists names. split; [easy|].
  apply (Forall2_replace _ _ _ 0); [easy|]. intros w.
  rewrite <- sort_by_permutes, in_app_iff. intros [old|at_e%only_ends].
  - revert w old. now apply (Forall2_nth _ _ _ 0 [] color kept).
  - exists e. rewrite name, incident_iff. auto with datatypes.
Qed.

(** [next] has the successors of [p] by each of these colors that is free. *)
Definition extended_in (next : list profile) (colors : list nat) (p : profile) : Prop :=
  forall color, In color colors -> is_free p color -> In (successor p color) next.

Lemma follows_further k done ps next :
  In e (edges G) -> ~ In e done -> incl added (both_ends G e) ->
  all_of_length k ps -> (forall p, In p ps -> extended_in next (seq 0 k) p) ->
  follows_all k done ps -> follows_all k (done ++ [e]) next.
Proof.
  intros there new only_ends lengths extended followed c no_clash complete few.
  destruct (followed c no_clash complete few) as (p & listed & agreed).
  destruct (successor_agrees c done p) as (color & within & free & still_agreed); trivial.
  exists (successor p color). split; [|easy]. apply extended; trivial.
  apply in_seq. rewrite lengths in within by easy. lia.
Qed.

End Profiles.
