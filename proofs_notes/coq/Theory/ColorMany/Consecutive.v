(** * Neighbors in a list

    [Statements.v] gives a path as the list of its vertices. In a list with no repeats, a vertex has
    at most one neighbor on each side, and it is an end if it lacks one. *)

From EdgeColor.Theory Require Export Graphs.

Implicit Types (P Q front back : list nat).

Lemma consecutive_cons v P u w :
  consecutive (v :: P) u w <-> u = v /\ hd_error P = Some w \/ consecutive P u w.
Proof. unfold consecutive. destruct P; cbn; intuition congruence. Qed.

Lemma consecutive_app P Q u w : consecutive (P ++ Q) u w <->
  consecutive P u w \/ consecutive Q u w \/ hd_error (rev P) = Some u /\ hd_error Q = Some w.
Proof.
  induction P as [|v P IH]; [unfold consecutive; cbn; intuition congruence|].
  cbn [app]. rewrite !consecutive_cons, IH. clear IH.
  destruct P as [|next P]; cbn; [|destruct (rev P); cbn]; intuition congruence.
Qed.

Lemma consecutive_rev P u w : consecutive (rev P) u w <-> consecutive P w u.
Proof.
  induction P as [|v P IH]; [easy|]. cbn [rev].
  rewrite consecutive_app, IH, rev_involutive, (consecutive_cons v P).
  change (consecutive [v] u w) with False. cbn. intuition congruence.
Qed.

Section Middle.
Context front v back (distinct : NoDup (front ++ v :: back)).
Local Set Default Proof Using "distinct".

Lemma middle_once : ~ In v front /\ ~ In v back.
Proof. apply NoDup_remove_2 in distinct as absent. rewrite in_app_iff in absent. tauto. Qed.

Lemma middle_successor w : consecutive (front ++ v :: back) v w <-> hd_error back = Some w.
Proof.
  rewrite consecutive_app, consecutive_cons. destruct middle_once. split; [|tauto].
  now intros [[]%consecutive_members|[[[]|[]%consecutive_members]|[?%hd_error_in%in_rev _]]].
Qed.

Lemma middle_predecessor w : consecutive (front ++ v :: back) w v <-> hd_error (rev front) = Some w.
Proof.
  rewrite consecutive_app, consecutive_cons. destruct middle_once. split; [|tauto].
  now intros [[]%consecutive_members|[[[_ ?%hd_error_in]|[]%consecutive_members]|[]]].
Qed.

Lemma middle_sides_differ w : hd_error (rev front) = Some w -> hd_error back <> Some w.
Proof.
  intros before%hd_error_in%in_rev after%hd_error_in.
  apply NoDup_app in distinct as (_ & _ & apart). apply (apart w before). now right.
Qed.

Lemma middle_is_end :
  In v (path_ends (front ++ v :: back)) <-> hd_error (rev front) = None \/ hd_error back = None.
Proof.
  destruct middle_once as [not_before not_after]. cbn [path_ends In].
  assert (first : hd 0 (front ++ v :: back) = v <-> hd_error (rev front) = None).
  { destruct front as [|u rest]; [easy|]. rewrite hd_error_rev by easy. cbn in *.
    intuition congruence. }
  assert (final : last (front ++ v :: back) 0 = v <-> hd_error back = None).
  { rewrite last_app by easy. destruct back as [|u rest]; [easy|]. split; [|easy].
    intros at_end. destruct not_after. rewrite <- at_end. now apply (last_in (u :: rest)). }
  tauto.
Qed.

End Middle.

(** What passes between neighbors holds of the whole list. *)
Lemma spreads_along (holds : nat -> Prop) P u w :
  (forall a b, consecutive P a b -> holds a <-> holds b) -> In u P -> In w P -> holds u -> holds w.
Proof.
  intros passes.
  enough (like_first : forall a, In a P -> holds a <-> holds (hd 0 P))
    by (intros ?%like_first ?%like_first; tauto).
  induction P as [|v P IH]; [easy|]. setoid_rewrite consecutive_cons in passes.
  intros a [<-|later]; [easy|]. rewrite IH by auto. symmetry. apply passes. left. now destruct P.
Qed.
