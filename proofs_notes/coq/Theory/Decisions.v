(** * The definitions of graphs and colorings can be decided

    So they can be run on the examples. *)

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

#[export] Instance decided_distinct (xs : list nat) : Decided (NoDup xs).
Proof.
  induction xs as [|x xs rest]; [left; constructor|].
  exact (decided_as (~ In x xs /\ NoDup xs) _ (iff_sym (NoDup_cons_iff x xs))).
Defined.

#[export] Instance decided_all {T} (xs : list T) (P : T -> Prop) {each : forall x, Decided (P x)} :
  Decided (forall x, In x xs -> P x).
Proof. exact (@decided_as _ _ (Forall_dec P each xs) (Forall_forall P xs)). Defined.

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

End Definitions.
