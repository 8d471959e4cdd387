(** * Counting colors: color classes are matchings, and the bounds that follow *)

From Coq Require Import Permutation.
From EdgeColor.Theory Require Export Graphs.

(** ** How many different members a list has *)

Section Distinct.
Context {T : Type} {Eq : Equality T}.
Implicit Types (xs ys : list T).

Definition distinct xs : list T := nodup (fun x y => reflect_dec _ _ (same_spec x y)) xs.

Lemma distinct_length xs ys :
  NoDup ys -> (forall x, In x xs <-> In x ys) -> length (distinct xs) = length ys.
Proof.
  intros no_repeat members. apply Permutation_length, NoDup_Permutation; [apply NoDup_nodup|easy|].
  intros x. unfold distinct. now rewrite nodup_In.
Qed.

Lemma distinct_full xs : length xs <= length (distinct xs) <-> NoDup xs.
Proof.
  split; [|intros no_repeat; now rewrite (distinct_length xs xs)].
  intros full. apply (@NoDup_incl_NoDup _ (distinct xs)); [apply NoDup_nodup|easy|].
  intros x. apply nodup_In.
Qed.

End Distinct.

Lemma count_one_more (test : nat -> bool) done e :
  length (filter test (done ++ [e])) = length (filter test done) + Nat.b2n (test e).
Proof. rewrite filter_app, app_length. cbn. now destruct (test e). Qed.

Lemma sum_zero {T} (f : T -> nat) xs : sum f xs = 0 <-> forall x, In x xs -> f x = 0.
Proof.
  rewrite <- Forall_forall. induction xs as [|x xs IH]; [now split|].
  now rewrite sum_cons, Nat.eq_add_0, Forall_cons_iff, IH.
Qed.

Lemma tabulated {T} (xs : list T) default :
  map (fun i => nth i xs default) (seq 0 (length xs)) = xs.
Proof. induction xs as [|x xs IH]; [easy|]. cbn. f_equal. now rewrite <- seq_shift, map_map. Qed.

Section Graph.
Context (G : graph).

(** ** Matchings *)

Definition matching (es : list nat) : Prop :=
  forall v e f, In e es -> In f es -> In v (both_ends G e) -> In v (both_ends G f) -> e = f.

Lemma matching_iff es : NoDup es -> (forall e, In e es -> fst (ends_of G e) <> snd (ends_of G e)) ->
  NoDup (flat_map (both_ends G) es) <-> matching es.
Proof.
  induction 1 as [|e es absent _ IH]; intros no_loop; [now split; [|constructor]|].
  cbn [flat_map]. rewrite NoDup_app, IH by auto with datatypes. setoid_rewrite in_flat_map. split.
  - intros (_ & others & apart) v f g [<-|has_f] [<-|has_g] at_f at_g; eauto;
      destruct (apart v); eauto.
  - intros matched. repeat split.
    + specialize (no_loop e (or_introl eq_refl)). repeat constructor; cbn; lia.
    + intros v f g ? ?. apply matched; now right.
    + intros v at_e (f & has_f & at_f). destruct absent.
      rewrite (matched v e f); auto with datatypes.
Qed.

(** ** Color classes *)

Section Coloring.
Context (c : coloring).

Definition class (γ : option nat) (es : list nat) : list nat := filter (fun e => same γ (c e)) es.

Lemma in_class γ es e : In e (class γ es) <-> In e es /\ c e = γ.
Proof. unfold class. rewrite filter_In. destruct (same_spec γ (c e)); intuition congruence. Qed.

Lemma proper_iff : proper G c <-> forall γ, matching (class (Some γ) (edges G)).
Proof.
  unfold proper, matching. setoid_rewrite in_class. setoid_rewrite incident_iff. split.
  - intros no_clash γ v e f [] [] ? ?. now apply (no_clash v e f γ).
  - intros matched v e f γ [] [] ? ?. now apply (matched γ v).
Qed.

Lemma class_same es e : class (c e) (es ++ [e]) = class (c e) es ++ [e].
Proof. unfold class. rewrite filter_app. cbn [filter]. now rewrite same_refl. Qed.

Lemma class_other γ es e : γ <> c e -> class γ (es ++ [e]) = class γ es.
Proof.
  intros other. unfold class. rewrite filter_app. cbn [filter].
  destruct (same_spec γ (c e)); [easy|apply app_nil_r].
Qed.

Lemma class_absent γ es : ~ In γ (map c es) -> class γ es = [].
Proof.
  intros absent. apply incl_l_nil. intros e [? <-]%in_class. now apply absent, in_map.
Qed.

Lemma per_color_iff cap :
  at_most_per_color G c cap <-> forall γ, length (class (Some γ) (edges G)) <= cap.
Proof.
  enough (forall γ, class (Some γ) (edges G) =
    filter (fun e => match c e with Some δ => δ =? γ | None => false end) (edges G)) as same
    by (setoid_rewrite same; reflexivity).
  intros γ. apply filter_ext. intros e. destruct (same_spec (Some γ) (c e)) as [<-|].
  - now rewrite Nat.eqb_refl.
  - destruct (c e) as [δ|]; [destruct (Nat.eqb_spec δ γ)|]; congruence.
Qed.

(** ** The colors that appear *)

Lemma complete_iff : uncolored G c = [] <-> ~ In None (map c (edges G)).
Proof.
  unfold uncolored. induction (edges G) as [|e es IH]; [now split|].
  cbn. destruct (c e); [rewrite IH|]; intuition discriminate.
Qed.

Lemma used_colors_listed : exists names, NoDup names /\ length names = colors_used G c /\
  forall γ, In γ names <-> In (Some γ) (map c (edges G)).
Proof.
  eexists (nodup _ _). split; [apply NoDup_nodup|]. split; [reflexivity|].
  intros γ. rewrite nodup_In. induction (edges G) as [|e es IH]; [easy|].
  cbn. rewrite in_app_iff, IH. destruct (c e); cbn; intuition congruence.
Qed.

Lemma distinct_colors : let listed := map c (edges G) in
  length (distinct listed) = (if member None listed then 1 else 0) + colors_used G c.
Proof.
  intros listed. destruct used_colors_listed as (names & no_repeat & <- & members).
  assert (colored : NoDup (map Some names)) by (apply FinFun.Injective_map_NoDup; congruence).
  assert (all_but_none : forall γ, In γ (map Some names) <-> In γ listed /\ γ <> None).
  { intros γ. rewrite in_map_iff. setoid_rewrite members.
    split; [now intros (δ & <- & ?)|]. destruct γ; intuition eauto. }
  rewrite <- (map_length Some names). destruct (member_spec None listed).
  - apply (distinct_length _ (None :: _)); [constructor; [rewrite all_but_none|]; tauto|].
    intros γ. cbn [In]. rewrite all_but_none. destruct γ; intuition congruence.
  - apply distinct_length; [easy|]. intros γ. rewrite all_but_none. intuition congruence.
Qed.

Lemma pigeonhole es most : uncolored G c = [] -> NoDup es -> incl es (edges G) ->
  (forall γ, length (class (Some γ) es) <= most) -> length es <= colors_used G c * most.
Proof.
  intros complete%complete_iff no_repeat within small.
  destruct used_colors_listed as (names & _ & <- & members).
  transitivity (length (flat_map (fun γ => class (Some γ) es) names)).
  - apply NoDup_incl_length; [easy|]. intros e there.
    pose proof (in_map c _ _ (within e there)) as appears.
    destruct (c e) as [γ|] eqn:color; [|easy].
    apply in_flat_map. exists γ. now rewrite members, in_class.
  - rewrite length_flat_map, <- sum_const. now apply sum_le.
Qed.

End Coloring.

(** ** Lower bounds *)

Lemma needs_degree v : NoDup (edges G) -> needs_colors G (degree G v).
Proof.
  intros no_repeat c no_clash complete. rewrite <- Nat.mul_1_r.
  apply pigeonhole; [easy|now apply NoDup_filter|apply incl_filter|]. intros γ.
  destruct (class c _ _) as [|e others] eqn:members; [cbn; lia|].
  assert (first : In e (e :: others)) by now left.
  rewrite <- members in *. apply in_class in first as [at_e color_e].
  apply (NoDup_incl_length (l' := [e])); [now do 2 apply NoDup_filter|].
  intros f [at_f color_f]%in_class. left. now apply (no_clash v e f γ).
Qed.

Definition lies_in (vs : list nat) (e : nat) : bool :=
  let u := fst (ends_of G e) in let v := snd (ends_of G e) in
  negb (u =? v) && member u vs && member v vs.

Lemma lies_in_iff vs e :
  lies_in vs e = true <-> fst (ends_of G e) <> snd (ends_of G e) /\ incl (both_ends G e) vs.
Proof.
  unfold lies_in, both_ends. rewrite !andb_true_iff, negb_true_iff, Nat.eqb_neq, !member_true.
  rewrite incl_Forall_in_iff, !Forall_cons_iff, Forall_nil_iff. tauto.
Qed.

(** The edges of one color have different ends, two each. *)
Lemma class_inside c γ vs : NoDup (edges G) -> proper G c ->
  length (class c (Some γ) (filter (lies_in vs) (edges G))) <= length vs / 2.
Proof.
  intros no_repeat no_clash. set (es := class _ _ _).
  assert (members : forall e, In e es -> In e (class c (Some γ) (edges G)) /\ lies_in vs e = true).
  { intros e [[]%filter_In]%in_class. now rewrite in_class. }
  apply Nat.div_le_lower_bound; [easy|]. transitivity (length (flat_map (both_ends G) es)).
  - rewrite length_flat_map. cbn [both_ends length]. rewrite sum_const. lia.
  - apply NoDup_incl_length.
    + apply matching_iff; [now do 2 apply NoDup_filter|now intros e [_ []%lies_in_iff]%members|].
      intros v e f []%members []%members. now apply (proj1 (proper_iff c) no_clash γ).
    + intros v (e & [_ [_ inside]%lies_in_iff]%members & at_e)%in_flat_map. auto.
Qed.

Lemma needs_odd_set vs : let most := length vs / 2 in NoDup (edges G) -> 1 <= most ->
  needs_colors G ((length (filter (lies_in vs) (edges G)) + most - 1) / most).
Proof.
  intros most no_repeat positive c no_clash complete.
  enough (length (filter (lies_in vs) (edges G)) <= colors_used G c * most).
  { apply Nat.lt_succ_r, Nat.div_lt_upper_bound; lia. }
  apply pigeonhole; [easy|now apply NoDup_filter|apply incl_filter|].
  intros γ. now apply class_inside.
Qed.

Lemma needs_under_cap c cap : NoDup (edges G) -> 1 <= cap -> uncolored G c = [] ->
  at_most_per_color G c cap -> (length (edges G) + cap - 1) / cap <= colors_used G c.
Proof.
  intros no_repeat positive complete keeps. rewrite per_color_iff in keeps.
  pose proof (pigeonhole c (edges G) cap complete no_repeat (incl_refl _) keeps).
  apply Nat.lt_succ_r, Nat.div_lt_upper_bound; lia.
Qed.

End Graph.
