(** * Dicts of dicts, from a vertex and a number to an edge *)

From EdgeColor.Proofs.Checkers Require Export Flaws.

Record rows := { row_at : nat -> address; row_keys : nat -> list nat; entry : nat -> nat -> nat }.

Notation Row T v a := (dict_at Int Int a (row_keys T v) (entry T v)).

Definition Table (a : address) (vs : list nat) (T : rows) : assertion :=
  dict_at Int DictAt a vs (row_at T) ∗ each vs (fun v => Row T v (row_at T v)).

(** The table has [e] under [v] and [k] exactly if [R v k e]. *)
Definition tabulates (T : rows) (R : nat -> nat -> nat -> Prop) : Prop :=
  forall v k e, In k (row_keys T v) /\ entry T v k = e <-> R v k e.

Definition with_entry (T : rows) (v k e : nat) : rows :=
  {| row_at := row_at T; row_keys := update (row_keys T) v (with_last k (row_keys T v));
     entry := update (entry T) v (update (entry T v) k e) |}.

Lemma tabulates_iff T (R S : nat -> nat -> nat -> Prop) :
  (forall v k e, R v k e <-> S v k e) -> tabulates T R -> tabulates T S.
Proof. intros same has v k e. now rewrite <- same. Qed.

Lemma tabulates_more T R v k e : tabulates T R -> (forall f, R v k f -> f = e) ->
  tabulates (with_entry T v k e) (fun u j f => R u j f \/ u = v /\ j = k /\ f = e).
Proof.
  intros has fits u j f. specialize (fits f). rewrite <- (has v k f) in fits.
  rewrite <- (has u j f).
  cbn. unfold update. cbn.
  destruct (Nat.eqb_spec u v) as [->|]; [|tauto]. rewrite in_with_last.
  destruct (Nat.eqb_spec j k) as [->|]; intuition congruence.
Qed.

(** [table[v].setdefault(k, e)] gives back [e], which is then entered, or what was there before. *)
Lemma default_entered {T R} v k e : tabulates T R -> exists earlier,
  (if member k (row_keys T v) then Int (entry T v k) else Int e) = Int earlier /\
  (earlier <> e -> R v k earlier) /\
  (earlier = e ->
   tabulates (with_entry T v k earlier) (fun u j f => R u j f \/ u = v /\ j = k /\ f = e)).
Proof.
  intros has. destruct (member_spec k (row_keys T v)); eexists; (split; [reflexivity|split]);
    try easy; [intros; now apply has|intros <-|intros _];
    (apply tabulates_more; [easy|now intros f [? <-]%has]).
Qed.

Lemma table_outer a vs T : [Table a vs T] ⊢ dict_at Int DictAt a vs (row_at T).
Proof. open Table. finish. Qed.

Lemma table_row a vs T v : In v vs -> [Table a vs T] ⊢ Row T v (row_at T v).
Proof. intros there. open Table. follows (each_member v vs (fun v => Row T v (row_at T v))). Qed.

#[export] Hint Resolve table_outer table_row : reveal.

Lemma row_taken a vs T v : In v vs -> [Table a vs T] ⊢ ∃ Rest, Row T v (row_at T v) ∗ Rest ∗
  ⌜[Row T v (row_at T v) ∗ Rest] ⊢ Table a vs T⌝ ∗
  ⌜forall k e, [dict_at Int Int (row_at T v) (with_last k (row_keys T v)) (update (entry T v) k e)
                ∗ Rest] ⊢ Table a vs (with_entry T v k e)⌝.
Proof.
  intros there. open Table. learn (dict_keys_distinct Int DictAt). intros distinct.
  exchange (each_out v vs).
  witness (dict_at Int DictAt a vs (row_at T) ∗
    each (without v vs) (fun v => Row T v (row_at T v))).
  finish; [|intros k e]; flatten; unfold Table.
  - exchange (each_back v vs (fun v => Row T v (row_at T v)) (fun v => Row T v (row_at T v)));
      [easy|]. finish.
  - pose proof (each_back v vs (fun v => Row T v (row_at T v))
                  (fun u => Row (with_entry T v k e) u (row_at T u))) as back.
    cbn [with_entry row_at row_keys entry] in *. rewrite !update_same in back.
    exchange back; [intros; now rewrite !update_other|]. finish.
Qed.

(** [table[v][k] = e]. *)
Lemma wp_set_entry a vs T v k e context rest Q : takes (Table a vs T) context rest -> In v vs ->
  (Table a vs (with_entry T v k e) :: rest ⊢ Q tt) ->
  context ⊢ wp (dict_set (row_at T v) (Int k) (Int e)) Q.
Proof.
  intros taken there goal. eapply entails_front; [exact taken|].
  exchange (row_taken a vs T v). intros Rest _ back. run.
  eapply (entails_exchanged _ _ _ rest); [apply back| |exact goal]. take.
Qed.

Ltac set_entry := eapply wp_set_entry; [own|trivially|tidy].

(** [table.get(v, {})] gives a row whether or not [v] has one. It is lent from the table. *)
Lemma row_or_empty a vs T v empty : (forall k, In k (row_keys T v) -> In v vs) ->
  [Table a vs T ∗ dict_at Int Int empty [] (fun _ => 0)] ⊢ ∃ row Rest,
    ⌜(if member v vs then DictAt (row_at T v) else DictAt empty) = DictAt row⌝ ∗
    Row T v row ∗ Rest ∗ ⌜[Row T v row ∗ Rest] ⊢ Table a vs T⌝.
Proof.
  intros no_others. flatten. destruct (member_spec v vs) as [there|absent].
  - exchange (row_taken a vs T v). intros Rest back _. witness (row_at T v). witness Rest. finish.
  - destruct (row_keys T v) as [|k ?]; [|destruct absent; apply (no_others k); now left].
    witness empty. witness (Table a vs T). finish. flatten. finish.
Qed.

Lemma blank_table_spec vs : NoDup vs ->
  spec (Call "_blank_table" [Tuple (map Int vs)]) emp
    (fun r => ∃ a T, ⌜r = DictAt a⌝ ∗ Table a vs T ∗ ⌜tabulates T (fun _ _ _ => False)⌝).
Proof.
  intros distinct. enter. run. name_dict a.
  set (blank place := {| row_at := place; row_keys _ := []; entry _ _ := 0 |}).
  assert (at_first : [dict_at Int Int a [] (fun _ => 0)] ⊢ Table a [] (blank (fun _ => a)))
    by (unfold Table; rewrite each_nil; finish).
  exchange at_first. for_ Int vs (fun done (_ : unit) => ∃ place, Table a done (blank place)).
  - intros done v todo split place.
    destruct (current_item _ _ _ _ distinct split) as (_ & new & _). open Table. run.
    witness (update place v a_dict). unfold Table. cbn [blank row_at row_keys entry].
    rewrite with_last_new by easy. erewrite (each_ext done) by
      (intros u ?; rewrite <- (update_other place v a_dict u) by congruence; reflexivity).
    set (Empty u := dict_at Int Int (update place v a_dict u) [] (fun _ => 0)).
    assert (one_more : [dict_at Int Int a_dict [] (fun _ => 0)] ⊢ each [v] Empty)
      by (rewrite each_cons, each_nil; unfold Empty; rewrite update_same; finish).
    exchange one_more. exchange (each_join done [v] Empty). finish.
  - intros place. run. finish. intros v k e. cbn. tauto.
Qed.
