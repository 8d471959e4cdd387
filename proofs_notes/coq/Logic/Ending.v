(** * Programs that end, however the choices fall

    A choice has finitely many options, so a program that always ends has finitely many outcomes,
    and one amount of fuel is enough for all. Coq cannot infer that afterwards without an axiom, so
    [ends_well] carries it along. It lets an expectation be a finite average. *)

From Coq Require Export Lia.
From EdgeColor.Python Require Export Operations.

Section Fuel.
Context (functions : functions) (choose : chooser).

Lemma more_fuel fuel : forall more A (p : program A) s outcome, fuel <= more ->
  execute functions choose fuel p s = Some outcome ->
  execute functions choose more p s = Some outcome.
Proof.
  induction fuel as [|fuel IH]; [discriminate|].
  intros [|more] A p s outcome enough; [lia|]. apply le_S_n in enough.
  destruct p as [| |? ? first rest|? ? round start| | | | | | |? inner| |function given]; cbn; auto.
  - destruct (execute _ _ fuel first s) as [[a s']|] eqn:ran; [|discriminate].
    rewrite (IH more _ _ _ _ enough ran). auto.
  - destruct (execute _ _ fuel (round start) s) as [[a s']|] eqn:ran; [|discriminate].
    rewrite (IH more _ _ _ _ enough ran). destruct a; auto.
  - destruct (execute _ _ fuel inner s) as [[a s']|] eqn:ran; [|discriminate].
    now rewrite (IH more _ _ _ _ enough ran).
  - destruct (named function functions) as [body|]; [|discriminate].
    destruct (execute _ _ fuel (body given) s) as [[a s']|] eqn:ran; [|discriminate].
    now rewrite (IH more _ _ _ _ enough ran).
Qed.

End Fuel.

(** [execute], before it is given the chooser and the fuel. *)
Definition attempt (A : Type) : Type := chooser -> nat -> option (A * state).

Definition running (table : functions) {A} (p : program A) (s : state) : attempt A :=
  fun choose fuel => execute table choose fuel p s.

Definition ends_well {A} (run : attempt A) (P : A -> state -> Prop) : Prop :=
  exists enough outcomes, (forall a s, In (a, s) outcomes -> P a s) /\
    forall choose fuel, enough <= fuel -> exists o, In o outcomes /\ run choose fuel = Some o.

Lemma ends_mono {A} (run : attempt A) (P Q : A -> state -> Prop) :
  ends_well run P -> (forall a s, P a s -> Q a s) -> ends_well run Q.
Proof. intros (enough & outcomes & good & ran) weaker. exists enough, outcomes. auto. Qed.

Lemma ends_at_once {A} (run : attempt A) a s (P : A -> state -> Prop) :
  (forall choose fuel, run choose (S fuel) = Some (a, s)) -> P a s -> ends_well run P.
Proof.
  intros ran good. exists 1, [(a, s)]. split; [now intros ? ? [[= <- <-]|[]]|].
  intros choose [|fuel] ?; [lia|]. exists (a, s). auto with datatypes.
Qed.

(** [run] does [first], and goes on as [next] says. *)
Lemma ends_after {A B} (first : attempt A) (next : A -> state -> attempt B) (run : attempt B) P :
  (forall choose fuel a s,
     first choose fuel = Some (a, s) -> run choose (S fuel) = next a s choose fuel) ->
  ends_well first (fun a s => ends_well (next a s) P) -> ends_well run P.
Proof.
  intros goes_on (enough & between & good & ran).
  assert (together : exists more outcomes, (forall b s, In (b, s) outcomes -> P b s) /\
    forall a s choose fuel, In (a, s) between -> more <= fuel ->
      exists o, In o outcomes /\ next a s choose fuel = Some o).
  { clear ran. induction between as [|[a s] between IH]; [now exists 0, []|].
    destruct IH as (more & others & good_others & ran_others); [auto with datatypes|].
    destruct (good a s (in_eq _ _)) as (own & outcomes & good_own & ran_own).
    exists (own + more), (outcomes ++ others). split; [intros ? ? []%in_app_or; auto|].
    intros a' s' choose fuel [[= <- <-]|there] ?;
      [destruct (ran_own choose fuel) as (o & ? & ?)
      |destruct (ran_others a' s' choose fuel there) as (o & ? & ?)];
      lia || eauto with datatypes. }
  destruct together as (more & outcomes & all_good & rest).
  exists (S (enough + more)), outcomes. split; [easy|]. intros choose [|fuel] ?; [lia|].
  destruct (ran choose fuel) as ([a s] & there & ->%goes_on); [lia|]. apply rest; [easy|lia].
Qed.

(** [run] does [first], and then changes the state. *)
Lemma ends_changed {A} (first run : attempt A) (change : A -> state -> state) P :
  (forall choose fuel a s,
     first choose fuel = Some (a, s) -> run choose (S fuel) = Some (a, change a s)) ->
  ends_well first (fun a s => P a (change a s)) -> ends_well run P.
Proof.
  intros goes_on ended. apply (ends_after first (fun a s _ _ => Some (a, change a s))); [easy|].
  apply (ends_mono _ _ _ ended). intros a s. now apply ends_at_once.
Qed.

Lemma ends_every_run table p start P :
  ends_well (running table p start) P -> every_run table p start P.
Proof.
  intros (fuel & outcomes & good & ran) choose.
  destruct (ran choose fuel (le_n _)) as ([a s] & ? & ?). exists fuel, a, s. auto.
Qed.

Lemma ends_outcome {A} table (p : program A) start P choose fuel a s :
  ends_well (running table p start) P -> execute table choose fuel p start = Some (a, s) -> P a s.
Proof.
  intros (enough & outcomes & good & ran) ended.
  destruct (ran choose (enough + fuel)) as (o & there & same); [lia|].
  apply (more_fuel _ _ _ (enough + fuel)) in ended; [|lia]. apply good.
  unfold running in same. congruence.
Qed.
