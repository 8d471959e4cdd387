(** * A doubly linked list in two arrays, closed into a ring by the node 0 (§6)

    This is μ(v). A [chain] says that the links run both ways along a list. It splits at any node,
    so a removal or an append has to mend only the links next to that node. *)

From EdgeColor.Theory Require Export Lists.

(** The links lead from [a] through [xs] to [b], and back. *)
Fixpoint chain (next previous : nat -> nat) (a : nat) (xs : list nat) (b : nat) : Prop :=
  match xs with
  | [] => next a = b /\ previous b = a
  | x :: rest => next a = x /\ previous x = a /\ chain next previous x rest b
  end.

Section Chains.
Implicit Types (next previous : nat -> nat).

Lemma chain_app next previous a front x back b :
  chain next previous a (front ++ x :: back) b
  <-> chain next previous a front x /\ chain next previous x back b.
Proof. revert a. induction front as [|y front IH]; intros a; cbn; rewrite ?IH; tauto. Qed.

Lemma chain_first {next previous a xs b} : chain next previous a xs b -> next a = hd b xs.
Proof. now destruct xs; intros []. Qed.

Lemma chain_last {next previous a xs b} : chain next previous a xs b -> previous b = last xs a.
Proof.
  revert a. induction xs as [|x xs IH]; intros a; [now intros []|].
  intros (_ & _ & rest). rewrite last_cons. auto.
Qed.

(** The chain goes on to [b'] in place of [b]. No other link that it uses has changed. *)
Lemma chain_redirected next previous next' previous' xs b b' :
  forall a, chain next previous a xs b -> NoDup (a :: xs) -> next' (last xs a) = b' ->
  previous' b' = last xs a -> (forall x, In x (a :: xs) -> x <> last xs a -> next' x = next x) ->
  (forall x, In x xs -> previous' x = previous x) -> chain next' previous' a xs b'.
Proof.
  induction xs as [|x xs IH]; [easy|].
  intros a (forth & back & rest) [once distinct]%NoDup_cons_iff.
  rewrite last_cons. intros to_end from_end same_next same_previous. repeat split.
  - rewrite same_next; [easy|now left|]. intros ->. apply once, last_among.
  - rewrite same_previous; [easy|now left].
  - apply IH; auto with datatypes.
Qed.

Lemma chain_kept next previous next' previous' xs b : forall a,
  chain next previous a xs b -> (forall x, In x (a :: xs) -> next' x = next x) ->
  (forall x, In x (b :: xs) -> previous' x = previous x) -> chain next' previous' a xs b.
Proof.
  induction xs as [|x xs IH]; intros a linked same_next same_previous; cbn in linked |- *.
  - now rewrite same_next, same_previous by now left.
  - rewrite same_next, same_previous by auto with datatypes. repeat split; try easy.
    apply IH; [easy|auto with datatypes|]. intros y [|]; apply same_previous; cbn; auto.
Qed.

(** The neighbors of [γ] are linked to each other. *)
Lemma chain_unlinked next previous front γ back :
  NoDup (0 :: front ++ γ :: back) -> chain next previous 0 (front ++ γ :: back) 0 ->
  chain (update (update next (last front 0) (hd 0 back)) γ 0)
    (update (update previous (hd 0 back) (last front 0)) γ 0) 0 (front ++ back) 0.
Proof.
  intros (front_distinct & [γ_once back_distinct]%NoDup_cons_iff & apart)%(NoDup_app (0 :: front)).
  intros [to_γ from_γ]%chain_app. pose proof (last_among 0 front) as before.
  assert (differ : forall x y, In x (0 :: front) -> In y (γ :: back) -> x <> y)
    by (intros x y ?%apart ? ->; auto).
  assert (after : forall x, In x (γ :: front) -> x <> hd 0 back).
  { intros x there ->. destruct (first_among 0 back) as [head|in_back], there as [is_γ|in_front].
    - apply (differ 0 γ); cbn; auto. congruence.
    - apply NoDup_cons_iff in front_distinct as []. congruence.
    - apply γ_once. now rewrite is_γ.
    - apply (differ (hd 0 back) (hd 0 back)); cbn; auto. }
  set (next' := update _ γ 0). set (previous' := update _ γ 0).
  assert (first_part : chain next' previous' 0 front (hd 0 back)).
  { eapply chain_redirected; [exact to_γ|easy|..]; unfold next', previous'.
    - now rewrite update_other, update_same by auto with datatypes.
    - now rewrite update_other, update_same by auto using not_eq_sym with datatypes.
    - intros x there inner. now rewrite !update_other by auto with datatypes.
    - intros x there. now rewrite !update_other by auto with datatypes. }
  destruct back as [|y back]; [now rewrite app_nil_r|]. apply chain_app. split; [easy|].
  apply NoDup_cons_iff in back_distinct as [y_once _].
  eapply chain_kept; [apply from_γ|..]; unfold next', previous'; cbn [hd].
  - intros x there. rewrite !update_other; [easy|auto using not_eq_sym with datatypes|congruence].
  - intros x [<-|there]; rewrite !update_other; auto with datatypes; intros ->; auto with datatypes.
Qed.

(** The ring has the colors [γs], in this order. A color that is not in it links back to 0. *)
Record ring (limit : nat) (γs : list nat) next previous : Prop := {
  ring_distinct : NoDup γs;
  ring_range γ : In γ γs -> 1 <= γ <= limit;
  ring_chain : chain next previous 0 γs 0;
  ring_unlinked γ : γ <> 0 -> ~ In γ γs -> previous γ = 0 }.

End Chains.

Arguments ring_range {_ _ _ _}.
Arguments ring_chain {_ _ _ _}.
Arguments ring_unlinked {_ _ _ _}.

Section Ring.
Context {limit γs next previous} (linked : ring limit γs next previous).
Local Set Default Proof Using "linked".

Lemma ring_nodes_distinct : NoDup (0 :: γs).
Proof. constructor; [intros ?%(ring_range linked); lia|apply linked]. Qed.

Lemma ring_node_within x : In x (0 :: γs) -> x <= limit.
Proof. intros [<-|?%(ring_range linked)]; lia. Qed.

Lemma ring_neighbors front γ back : γs = front ++ γ :: back ->
  previous γ = last front 0 /\ next γ = hd 0 back /\ next (previous γ) = γ.
Proof.
  intros split. pose proof (ring_chain linked) as whole. rewrite split in whole.
  apply chain_app in whole as [to_γ from_γ]. rewrite (chain_last to_γ).
  repeat split; [eapply chain_first, from_γ|].
  destruct front as [|x front _] using rev_ind; [apply to_γ|].
  rewrite last_last. now apply chain_app in to_γ as [_ []].
Qed.

Lemma ring_links_within γ : In γ γs -> previous γ <= limit /\ next γ <= limit.
Proof.
  intros (front & back & split)%in_split. destruct (ring_neighbors _ _ _ split) as (-> & -> & _).
  split; apply ring_node_within; rewrite split.
  - destruct (last_among 0 front); cbn; auto with datatypes.
  - destruct (first_among 0 back); cbn; auto with datatypes.
Qed.

Lemma ring_last : In (previous 0) (0 :: γs).
Proof. rewrite (chain_last (ring_chain linked)). apply last_among. Qed.

Lemma ring_appended γ : 1 <= γ <= limit -> ~ In γ γs ->
  ring limit (γs ++ [γ]) (update (update next γ 0) (previous 0) γ)
    (update (update previous γ (previous 0)) 0 γ).
Proof.
  intros in_range absent. pose proof ring_nodes_distinct as nodes.
  pose proof ring_last as last_node.
  assert (new : forall x, In x (0 :: γs) -> x <> γ) by (intros x [|] ->; [lia|easy]).
  destruct linked as [distinct range whole unlinked]. split.
  - now apply NoDup_snoc.
  - intros δ [|[<-|[]]]%in_app_or; auto.
  - apply chain_app. split.
    + eapply chain_redirected; [exact whole|easy|..]; rewrite <- ?(chain_last whole).
      * apply update_same.
      * now rewrite update_other, update_same by lia.
      * intros x node inner. now rewrite !update_other by auto.
      * intros x there. pose proof (range x there).
        now rewrite !update_other by (lia || congruence).
    + cbn. now rewrite update_other, !update_same by auto using not_eq_sym.
  - intros δ color outside. rewrite in_app_iff in outside. cbn in outside.
    rewrite !update_other by lia. apply unlinked; tauto.
Qed.

Lemma ring_removed γ : In γ γs ->
  ring limit (without γ γs) (update (update next (previous γ) (next γ)) γ 0)
    (update (update previous (next γ) (previous γ)) γ 0).
Proof.
  intros there. pose proof ring_nodes_distinct as nodes.
  pose proof linked as [distinct range whole unlinked].
  destruct (in_split _ _ there) as (front & back & split).
  destruct (ring_neighbors _ _ _ split) as (-> & -> & _). split.
  - now apply NoDup_without.
  - intros δ [? _]%in_without. auto.
  - rewrite split in distinct, nodes, whole |- *. rewrite without_middle by easy.
    now apply chain_unlinked.
  - intros δ color outside. rewrite in_without in outside. unfold update.
    destruct (same_spec δ γ); [easy|].
    destruct (same_spec δ (hd 0 back)) as [->|]; [|apply unlinked; tauto].
    destruct outside. split; [|easy]. rewrite split.
    destruct (first_among 0 back); [congruence|auto with datatypes].
Qed.

(** What [__contains__] tests. *)
Lemma ring_member γ : γ <> 0 -> previous γ <= limit /\ (next (previous γ) =? γ) = member γ γs.
Proof.
  intros color. destruct (member_spec γ γs) as [there|absent].
  - split; [now apply ring_links_within|]. destruct (in_split _ _ there) as (front & back & split).
    now apply Nat.eqb_eq, (ring_neighbors front γ back).
  - rewrite (ring_unlinked linked), (chain_first (ring_chain linked)) by easy.
    split; [lia|]. apply Nat.eqb_neq. intros <-. now destruct (first_among 0 γs); auto.
Qed.

End Ring.
