(** * Refutations by unit propagation

    A coloring by at most k colors can be renamed to 0..k-1, so that the pinned edges have 0, 1, ….
    It then makes each literal true or false, and every premise true. *)

From EdgeColor.Theory Require Export Counting.

Section Refutations.
Context (G : graph) (k : nat).

(** These are different edges with an end in common. *)
Definition meet (es : list nat) : Prop := NoDup es /\ exists v, incl es (edges_at G v).

Record normal_coloring (pinned : list nat) (color : nat -> nat) : Prop := {
  normal_range e : In e (edges G) -> color e < k;
  normal_proper v e f : incident G e v -> incident G f v -> color e = color f -> e = f;
  normal_pins i : i < length pinned -> color (nth i pinned 0) = i }.

Lemma NoDup_map_on {T U} (f : T -> U) xs :
  NoDup xs -> (forall x y, In x xs -> In y xs -> f x = f y -> x = y) -> NoDup (map f xs).
Proof.
  induction 1 as [|x xs absent _ IH]; intros injective; constructor; [|auto with datatypes].
  intros (y & same & there)%in_map_iff. apply injective in same as ->; auto with datatypes.
Qed.

Lemma renamed pinned c : pinned = [] \/ meet pinned ->
  proper G c -> uncolored G c = [] -> colors_used G c <= k ->
  exists color, normal_coloring pinned color.
Proof.
  intros pins no_clash complete%complete_iff few.
  assert (differ : forall v e f, incident G e v -> incident G f v -> c e = c f -> e = f).
  { intros v e f at_v ? same. destruct (c e) eqn:color; [eauto|].
    destruct complete. rewrite <- color. eauto using in_map, incident_edge. }
  assert (NoDup (map c pinned) /\ incl pinned (edges G)) as [distinct listed].
  { destruct pins as [->|(? & v & ?)]; [now split; [constructor|]|].
    split; [apply NoDup_map_on|intros e]; eauto using incident_edge. }
  set (others :=
    filter (fun γ => negb (member γ (map c pinned))) (Counting.distinct (map c (edges G)))).
  assert (in_others : forall γ, In γ others <-> In γ (map c (edges G)) /\ ~ In γ (map c pinned)).
  { intros γ. unfold others, Counting.distinct.
    now rewrite filter_In, nodup_In, negb_true_iff, member_false. }
  set (names := map c pinned ++ others).
  assert (named : forall γ, In γ (map c (edges G)) <-> In γ names).
  { intros γ. unfold names. rewrite in_app_iff, in_others. pose proof (incl_map c listed γ).
    destruct (member_spec γ (map c pinned)); tauto. }
  assert (all_differ : NoDup names).
  { apply NoDup_app. split; [easy|]. split; [apply NoDup_filter, NoDup_nodup|].
    now intros γ ? []%in_others. }
  pose proof (distinct_colors G c) as count. cbv zeta in count.
  rewrite (distinct_length _ names), (proj2 (member_false _ _) complete) in count by easy.
  assert (found : forall e, In e (edges G) ->
    index (c e) names < length names /\ nth (index (c e) names) names None = c e)
    by (intros; now apply index_found, named, in_map).
  exists (fun e => index (c e) names). split.
  - intros e []%found. lia.
  - intros v e f at_e at_f same. apply (differ v); trivial.
    apply incident_edge, found in at_e as [_ <-], at_f as [_ <-]. now rewrite same.
  - intros i within. replace (c (nth i pinned 0)) with (nth i names (c 0)).
    + apply index_nth; [easy|]. unfold names. rewrite app_length, map_length. lia.
    + unfold names. rewrite app_nth1 by now rewrite map_length. apply map_nth.
Qed.

(** ** Literals and clauses *)

Definition edge_in (literal : nat) : nat := (literal / 2 - 1) / k.
Definition color_in (literal : nat) : nat := (literal / 2 - 1) mod k.
Definition opposite (literal : nat) : nat :=
  if literal mod 2 =? 0 then literal + 1 else literal - 1.

(** One edge with different colors, or one color with edges that meet. *)
Definition line (es γs : list nat) : Prop :=
  (forall e f, In e es -> In f es -> e = f) /\ NoDup γs \/
  (forall γ δ, In γ γs -> In δ γs -> γ = δ) /\ meet es.

Lemma only_one (xs : list nat) :
  length (distinct xs) = 1 -> forall x y, In x xs -> In y xs -> x = y.
Proof.
  intros one x y. rewrite <- 2 (nodup_In (fun x y => reflect_dec _ _ (same_spec x y)) xs).
  fold (distinct xs). destruct (distinct xs) as [|z []]; cbn; intuition congruence || discriminate.
Qed.

Lemma all_below xs x :
  NoDup xs -> length xs = k -> (forall y, In y xs -> y < k) -> x < k -> In x xs.
Proof.
  intros distinct size below ?. apply (NoDup_length_incl distinct (l' := seq 0 k)).
  - rewrite seq_length. lia.
  - intros y ?%below. apply in_seq. lia.
  - apply in_seq. lia.
Qed.

Context (color : nat -> nat).

Definition is_true (literal : nat) : bool :=
  xorb (color (edge_in literal) =? color_in literal) (literal mod 2 =? 1).

Definition satisfied (clause : list nat) : Prop :=
  exists literal, In literal clause /\ is_true literal = true.

Lemma opposite_is_false literal : is_true (opposite literal) = negb (is_true literal).
Proof.
  assert (opposite literal / 2 = literal / 2 /\
    opposite literal mod 2 + literal mod 2 = 1) as [same other].
  { pose proof (Nat.div_mod_eq (opposite literal) 2). pose proof (Nat.div_mod_eq literal 2).
    pose proof (Nat.mod_upper_bound (opposite literal) 2).
    pose proof (Nat.mod_upper_bound literal 2).
    unfold opposite in *. destruct (Nat.eqb_spec (literal mod 2) 0); lia. }
  unfold is_true, edge_in, color_in. rewrite same, negb_xorb_r. f_equal.
  destruct (Nat.eqb_spec (opposite literal mod 2) 1), (Nat.eqb_spec (literal mod 2) 1); easy || lia.
Qed.

Context pinned (normal : normal_coloring pinned color).
Local Set Default Proof Using "normal".

Notation denials := (sum (fun literal => literal mod 2)).
Notation is_line clause := (line (map edge_in clause) (map color_in clause)).

Lemma asserted_true clause literal : denials clause = 0 -> In literal clause ->
  color (edge_in literal) = color_in literal -> satisfied clause.
Proof.
  intros none there has. exists literal. unfold is_true.
  now rewrite has, Nat.eqb_refl, (proj1 (sum_zero _ _) none literal there).
Qed.

Lemma pin_true clause : let γ := nth 0 (map color_in clause) 0 in length clause = 1 ->
  denials clause = 0 -> γ < length pinned -> nth γ pinned 0 = nth 0 (map edge_in clause) 0 ->
  satisfied clause.
Proof.
  destruct clause as [|a []]; try easy. cbn [map nth]. intros _ none within same.
  apply (asserted_true _ a none); [now left|]. rewrite <- same. now apply normal.
Qed.

Lemma at_most_one clause :
  length clause = 2 -> denials clause = 2 -> is_line clause -> satisfied clause.
Proof.
  destruct clause as [|a [|b [|]]]; try easy. rewrite !sum_cons. change (denials []) with 0.
  intros _ both on_line.
  pose proof (Nat.mod_upper_bound a 2). pose proof (Nat.mod_upper_bound b 2).
  assert (denied :
    forall literal, In literal [a; b] -> color (edge_in literal) <> color_in literal ->
                   satisfied [a; b]).
  { intros literal there other%Nat.eqb_neq. exists literal. unfold is_true. rewrite other.
    now replace (literal mod 2) with 1 by (destruct there as [<-|[<-|[]]]; lia). }
  destruct (Nat.eq_dec (color (edge_in a)) (color_in a)); [|apply (denied a); cbn [In]; auto].
  apply (denied b); [cbn [In]; auto|]. intros has. cbn [map] in on_line.
  destruct on_line as [[same differ]|[same (differ & v & at_v)]];
    apply NoDup_cons_iff in differ as [[] _]; left.
  - rewrite (same (edge_in b) (edge_in a)) in has; cbn [In]; auto; congruence.
  - apply (normal_proper _ _ normal v); [apply at_v; cbn [In]; auto..|].
    rewrite (same (color_in b) (color_in a)) in has; cbn [In]; auto; congruence.
Qed.

Lemma at_least_one clause : 1 <= k -> length clause = k -> denials clause = 0 ->
  incl (map edge_in clause) (edges G) -> is_line clause -> satisfied clause.
Proof.
  intros some size none listed on_line.
  assert (first : In (nth 0 clause 0) clause) by (apply nth_In; lia).
  assert (small : forall literal, color_in literal < k) by (intros; apply Nat.mod_upper_bound; lia).
  pose proof (normal_range _ _ normal) as range. set (a := nth 0 clause 0) in *.
  destruct on_line as [[same differ]|[same (differ & v & at_v)]].
  - assert (In (color (edge_in a)) (map color_in clause)) as (b & has & ?)%in_map_iff.
    { apply all_below; rewrite ?map_length; auto using in_map.
      now intros ? (? & <- & _)%in_map_iff. }
    apply (asserted_true _ b); trivial. rewrite (same (edge_in b) (edge_in a)); auto using in_map.
  - assert (In (color_in a) (map color (map edge_in clause)))
      as (e & has & (b & <- & ?)%in_map_iff)%in_map_iff.
    { apply all_below; rewrite ?map_length; trivial; [|intros ? (e & <- & ?)%in_map_iff; auto].
      apply NoDup_map_on; [easy|]. intros e f ? ?. apply (normal_proper _ _ normal v); auto. }
    apply (asserted_true _ b); trivial. rewrite has. auto using in_map.
Qed.

End Refutations.
