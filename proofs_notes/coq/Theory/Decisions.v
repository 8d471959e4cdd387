(** * The definitions can be decided

    So they can be run: on the examples, and beside the Python's checkers. *)

From EdgeColor.Theory Require Export Graphs.

Class Decided (P : Prop) := decide : {P} + {~ P}.
Arguments decide P {_}.

Definition answer (P : Prop) {_ : Decided P} : bool := if decide P then true else false.

Lemma by_answer P {decision : Decided P} : answer P = true -> P.
Proof. unfold answer. now destruct (decide P). Qed.

Ltac computed := refine (by_answer _ _); vm_compute; reflexivity.

Definition decided_as (Q P : Prop) {_ : Decided Q} (equivalent : Q <-> P) : Decided P.
Proof. destruct (decide Q); [left|right]; tauto. Defined.

Tactic Notation "decide_as" constr(Q) := apply (decided_as Q); [exact _|].

Section Connectives.
Context (P Q : Prop) {first : Decided P} {second : Decided Q}.

#[export] Instance decided_and : Decided (P /\ Q).
Proof using first second. destruct first; [destruct second|]; [left|right..]; tauto. Defined.

#[export] Instance decided_or : Decided (P \/ Q).
Proof using first second. destruct first; [|destruct second]; [left..|right]; tauto. Defined.

#[export] Instance decided_implies : Decided (P -> Q) | 10.
Proof using first second. destruct first; [destruct second|]; [left|right|left]; tauto. Defined.

#[export] Instance decided_iff : Decided (P <-> Q).
Proof using first second. destruct first, second; [left|right|right|left]; tauto. Defined.

#[export] Instance decided_not : Decided (~ P).
Proof using first. destruct first; [right|left]; tauto. Defined.

End Connectives.

#[export] Instance decided_le x y : Decided (x <= y) := le_dec x y.
#[export] Instance decided_lt x y : Decided (x < y) := lt_dec x y.
#[export] Instance decided_nat (x y : nat) : Decided (x = y) := Nat.eq_dec x y.

#[export] Instance decided_option (x y : option nat) : Decided (x = y).
Proof. unfold Decided. decide equality. apply Nat.eq_dec. Defined.

#[export] Instance decided_list (xs ys : list nat) : Decided (xs = ys) :=
  list_eq_dec Nat.eq_dec xs ys.
#[export] Instance decided_in (x : nat) xs : Decided (In x xs) := in_dec Nat.eq_dec x xs.

#[export] Instance decided_in_pairs (x : nat * nat) xs : Decided (In x xs).
Proof. apply in_dec. decide equality; apply Nat.eq_dec. Defined.

#[export] Instance decided_distinct (xs : list nat) : Decided (NoDup xs).
Proof.
  induction xs as [|x xs rest]; [left; constructor|].
  exact (decided_as (~ In x xs /\ NoDup xs) _ (iff_sym (NoDup_cons_iff x xs))).
Defined.

#[export] Instance decided_all {T} (xs : list T) (P : T -> Prop) {each : forall x, Decided (P x)} :
  Decided (forall x, In x xs -> P x).
Proof. exact (@decided_as _ _ (Forall_dec P each xs) (Forall_forall P xs)). Defined.

#[export] Instance decided_some {T} (xs : list T) (P : T -> Prop) {each : forall x, Decided (P x)} :
  Decided (exists x, In x xs /\ P x).
Proof. exact (@decided_as _ _ (Exists_dec P xs each) (Exists_exists P xs)). Defined.

#[export] Instance decided_incl (xs ys : list nat) : Decided (incl xs ys) := decided_all xs _.

#[export] Instance decided_content (o : option nat) (P : nat -> Prop)
    {each : forall x, Decided (P x)} :
  Decided (exists x, o = Some x /\ P x).
Proof.
  destruct o as [x|]; [destruct (each x)|]; [left; eauto|right; now intros (? & [= <-] & ?)|].
  right. now intros (? & ? & _).
Defined.

Section Definitions.
Context (G : graph) (c : coloring).

#[export] Instance decided_multigraph : Decided (multigraph G).
Proof. unfold multigraph. exact _. Defined.

#[export] Instance decided_simple : Decided (simple_graph G).
Proof.
  decide_as (multigraph G /\ forall v, In v (vertices G) -> forall e, incident G e v ->
    forall f, incident G f v -> other_end G e v = other_end G f v -> e = f).
  split; intros [loopless single]; split; eauto using incident_vertex.
Defined.

#[export] Instance decided_proper : Decided (proper G c).
Proof.
  decide_as (forall v, In v (vertices G) -> forall e, incident G e v ->
    forall f, incident G f v -> c e <> None -> c e = c f -> e = f).
  split; intros no_clash.
  - intros v e f γ ? ? ? ?. apply (no_clash v); eauto using incident_vertex; congruence.
  - intros v _ e ? f ?. destruct (c e) as [γ|] eqn:colored; [|easy]. eauto.
Defined.

#[export] Instance decided_within k : Decided (proper_within G c k).
Proof.
  decide_as (proper G c /\ forall e, In e (edges G) ->
    c e = None \/ exists γ, c e = Some γ /\ 1 <= γ <= k).
  split; intros [no_clash in_range]; (split; [easy|]).
  - intros e γ [|(δ & ? & ?)]%in_range ?; [congruence|]. now replace γ with δ by congruence.
  - intros e ?. destruct (c e) eqn:colored; eauto.
Defined.

#[export] Instance decided_edge_coloring k : Decided (edge_coloring G c k).
Proof. unfold edge_coloring. exact _. Defined.

#[export] Instance decided_missing v γ : Decided (missing G c v γ).
Proof. unfold missing. exact _. Defined.

#[export] Instance decided_star F : Decided (star_shaped G F).
Proof. unfold star_shaped. exact _. Defined.

#[export] Instance decided_below n (P : nat -> Prop) {each : forall i, Decided (P i)} :
  Decided (forall i, S i < n -> P i).
Proof.
  decide_as (forall i, In i (seq 0 (n - 1)) -> P i).
  split; intros all i within; apply all; rewrite in_seq in *; lia.
Defined.

#[export] Instance decided_c_fan F : Decided (c_fan G c F).
Proof. unfold c_fan. exact _. Defined.

#[export] Instance decided_primed F : Decided (primed_c_fan G c F).
Proof. unfold primed_c_fan. exact _. Defined.

#[export] Instance decided_u_fan F : Decided (u_fan G c F).
Proof. unfold u_fan. exact _. Defined.

#[export] Instance decided_well_formed F : Decided (well_formed G c F).
Proof. unfold well_formed. destruct (is_u_fan F); exact _. Defined.

#[export] Instance decided_collection damaged α fans :
  Decided (collection_but_for G c damaged α fans).
Proof. unfold collection_but_for. exact _. Defined.

#[export] Instance decided_joined α β u w : Decided (joined G c α β u w).
Proof. unfold joined. exact _. Defined.

Lemma joined_vertex α β u w : joined G c α β u w -> In w (vertices G).
Proof. intros (e & ? & <- & _). eauto using incident_vertex, incident_other_end. Qed.

#[export] Instance decided_path α β P : Decided (maximal_path G c α β P).
Proof.
  decide_as (P <> [] /\ NoDup P /\ forall u, In u P -> forall w, In w (P ++ vertices G) ->
    joined G c α β u w <-> In (u, w) (combine P (tl P)) \/ In (w, u) (combine P (tl P))).
  split; intros (? & ? & exact); do 2 (split; [easy|]); [|intros; now apply exact].
  intros u w on_path. split; intros given; apply (exact u on_path w); auto; apply in_or_app.
  - right. eapply joined_vertex, given.
  - left. now destruct given as [[]%consecutive_members|[]%consecutive_members].
Defined.

(** The paths of at most [n] edges that begin at [u] and avoid [seen]. *)
Fixpoint paths_from (α β n : nat) (seen : list nat) (u : nat) : list (list nat) :=
  [u] :: match n with 0 => [] | S n =>
    flat_map (fun w => map (cons u) (paths_from α β n (u :: seen) w))
      (filter (fun w => answer (~ In w seen /\ joined G c α β u w)) (vertices G))
  end.

Lemma paths_from_complete α β rest : forall n seen u, length rest <= n ->
  NoDup (u :: rest) -> (forall w, In w rest -> ~ In w seen) ->
  (forall x y, consecutive (u :: rest) x y -> joined G c α β x y) ->
  In (u :: rest) (paths_from α β n seen u).
Proof.
  induction rest as [|w rest IH]; intros [|n] seen u short distinct unseen linked;
    [now left|now left|easy|].
  apply NoDup_cons_iff in distinct as [new distinct].
  assert (first : joined G c α β u w) by (apply linked; now left).
  right. apply in_flat_map. exists w. split.
  - apply filter_In. split; [eapply joined_vertex, first|]. unfold answer.
    destruct decide as [|wrong]; [easy|]. destruct wrong. auto with datatypes.
  - apply in_map, IH; [now apply le_S_n|easy| |intros; apply linked; now right].
    intros x ? [<-|]; [apply new|apply (unseen x)]; auto with datatypes.
Qed.

#[export] Instance decided_disconnected α β fans v : Decided (disconnected G c α β fans v).
Proof.
  decide_as (exists P,
    In P (flat_map (paths_from α β (length (vertices G)) []) (v :: vertices G)) /\
    In v P /\ maximal_path G c α β P /\ forall z, In z (path_ends P) -> ~ In z (covered fans)).
  split; [intros (P & _ & ? & ? & ?); now exists P|].
  intros (P & path & has_v & ?). exists P. split; [|easy].
  destruct path as (some_vertex & distinct & exact), P as [|u rest]; [easy|].
  assert (linked : forall x y, consecutive (u :: rest) x y -> joined G c α β x y)
    by (intros x y pair; apply exact; [apply (consecutive_members _ _ _ pair)|now left]).
  assert (inside : incl rest (vertices G)).
  { clear - linked. revert u linked. induction rest as [|w rest IH]; [easy|]. intros u linked.
    apply incl_cons; [apply (joined_vertex α β u), linked; now left|].
    apply (IH w). intros. apply linked. now right. }
  apply in_flat_map. exists u. split.
  - destruct rest as [|w rest]; [destruct has_v as [|[]]; now left|].
    destruct (linked u w) as (e & ?%incident_vertex & _); [now left|now right].
  - apply paths_from_complete; auto. apply NoDup_incl_length; [now inversion distinct|easy].
Defined.

End Definitions.
