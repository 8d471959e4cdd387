(** * Specifications with a stake, which only a draw can move

    [ewp p x Post] says that [p], begun with the stake [x], ends with a stake [y] of which
    [Post a y] holds. There are two such logics. In [for_sure] the stake never moves, and [ewp] is
    just [wp]. In that of [Expectation.v] it is kept on average. What is proved from the rules that
    they share, such as the recursion, holds in both. *)

From EdgeColor.Logic Require Export Tactics.

Class staking {Setting : setting} (stake : Type) := {
  ewp : forall {A}, program A -> stake -> (A -> stake -> assertion) -> assertion;
  ewp_wp : forall A context (p : program A) x Post,
    (context ⊢ wp p (fun a => Post a x)) -> context ⊢ ewp p x Post;
  ewp_bind : forall A B context (p : program A) (rest : A -> program B) x Post,
    (context ⊢ ewp p x (fun a y => ewp (rest a) y Post)) -> context ⊢ ewp (Bind p rest) x Post;
  ewp_use : forall A context rest (p : program A) x pre post Post,
    ([pre] ⊢ ewp p x post) -> takes pre context rest ->
    (forall a y, post a y :: rest ⊢ Post a y) -> context ⊢ ewp p x Post;
  ewp_call : forall function given body x pre post, named function table = Some body ->
    ([pre] ⊢ ewp (body given) x post) ->
    (forall y returned first last, describes pre first -> describes (post returned y) last ->
       well_made (Build_call function given returned first last)) ->
    [pre] ⊢ ewp (Call function given) x post }.

#[export, refine] Instance for_sure {Setting : setting} : staking nat :=
  {| ewp A p x Post := wp p (fun a => Post a x) |}.
Proof.
  - easy.
  - intros A B context p rest x Post. apply wp_bind.
  - intros A context rest p x pre post Post specified taken goal.
    now apply (wp_use context rest p pre (fun a => post a x)).
  - intros function given body x pre post known goal promised.
    apply (call_triple _ _ body); [easy..|]. intros returned. apply promised.
Defined.

Section Rules.
Context {Setting : setting} {stake : Type} {Logic : staking stake}.
Implicit Types (context rest : list assertion) (x y : stake).

Definition ecosts {A} (c : cost) (p : program A) x pre (post : A -> stake -> assertion) : Prop :=
  forall z, [pre; balance z] ⊢ ewp p x (fun a y => post a y ∗ balance (deduct z c)).

Lemma ewp_mono {A} context (p : program A) x post Post :
  (context ⊢ ewp p x post) -> (forall a y, [post a y] ⊢ Post a y) -> context ⊢ ewp p x Post.
Proof.
  intros goal weaker. apply (entails_trans _ _ _ goal).
  apply (ewp_use _ _ [] p x (ewp p x post) post); [apply star_left|now apply takes_here|easy].
Qed.

Lemma ewp_costs {A} c context between rest z (p : program A) x pre post Post :
  ecosts c p x pre post -> takes pre context between -> takes (balance z) between rest ->
  (forall left, spent z c left -> forall r y, post r y :: balance left :: rest ⊢ Post r y) ->
  context ⊢ ewp p x Post.
Proof.
  intros specified first second goal.
  eapply ewp_use; [apply (opening_star []), (specified z)|eapply takes_star; eassumption|].
  intros a y. apply (opening_star []), goal, Z.le_refl.
Qed.

Lemma call_espec function given body c x pre post : named function table = Some body ->
  ecosts c (body given) x pre post -> (is_audited function = true -> fst c <= snd c + rate) ->
  (forall y returned first last, describes pre first -> describes (post returned y) last ->
     keeps_promises (Build_call function given returned first last)) ->
  ecosts c (Call function given) x pre post.
Proof.
  intros known goal covered promised z. apply exact_funds. intros have enough.
  eapply ewp_mono; [apply (ewp_call _ _ body _ _ (fun a y => post a y ∗ balance (deduct have c)))|].
  - easy.
  - eapply entails_exchange; [apply funds_are_balance|]. apply (opening_star []), goal.
  - intros y returned first last at_first at_last.
    apply (audit_passed c pre (post returned y) have); [easy..|apply promised].
  - intros a y. now apply balance_after.
Qed.

Lemma ewp_same {A} (q p : program A) context x Post :
  p = q -> (context ⊢ ewp q x Post) -> context ⊢ ewp p x Post.
Proof. now intros ->. Qed.

Lemma ewp_if {A} b yes no context (p q : program A) x Post : decides b yes no ->
  (yes -> context ⊢ ewp p x Post) -> (no -> context ⊢ ewp q x Post) ->
  context ⊢ ewp (if b then p else q) x Post.
Proof. destruct b; auto. Qed.

End Rules.

Notation espec p := (ecosts (fare_of p) p).

Lemma unmoved {Setting : setting} {A} c (p : program A) (x : nat) pre post :
  ecosts c p x pre post -> costs c p pre (fun a => post a x).
Proof. easy. Qed.

(** ** Tactics

    [eenter], [ebegin], [erun], [ebranch] and [ecall] are as their namesakes. [erun] hands each step
    to [run], and stops at a draw, a loop or a call. [scall] calls what cannot move the stake,
    and [ucall] uses in a [wp] what is proved with a stake. *)

Ltac estep :=
  lazymatch goal with
  | |- _ ⊢ ewp ?p _ _ =>
      lazymatch p with
      | Bind _ _ => simple apply ewp_bind
      | if ?b then ?yes else ?no =>
          is_constant b ltac:(refine (ewp_same yes p _ _ _ eq_refl _))
            ltac:(refine (ewp_same no p _ _ _ eq_refl _))
      | Choose _ _ => fail
      | draw_from_bag _ _ => fail
      | loop _ _ _ => fail
      | Call _ _ => fail
      | call_value _ _ =>
          let q := eval hnf in p in
          let q := lazymatch q with
                   | Call ?f ?given =>
                       let given := eval cbv beta iota delta [app] in given in constr:(Call f given)
                   | Bind _ _ => q
                   | draw_from_bag _ _ => q
                   end in
          refine (ewp_same q p _ _ _ eq_refl _)
      | _ => simple apply ewp_wp
      end; tidy
  | _ => step
  end.

Ltac erun := tidy; repeat estep.

Ltac ebranch := eapply ewp_if; [meaning| |].

Tactic Notation "scall" uconstr(lemma) := try simple apply ewp_wp; call lemma.

Tactic Notation "ucall" uconstr(lemma) :=
  eapply wp_costs; [eapply unmoved; eapply lemma|cbv beta; take|own|note_cost; after_call];
  trivially.

Tactic Notation "ecall" uconstr(lemma) :=
  eapply ewp_costs;
  [ eapply lemma|cbv beta; take|own
  | note_cost; let r := fresh "returned" in let y := fresh "staked" in
    intros r y; flatten; settle_result r; settle_result y; try revert y; tidy ]; trivially.

Ltac ebegin :=
  lazymatch goal with |- ecosts ?c ?p ?x ?pre ?post =>
    let c := amount c in change (ecosts c p x pre post);
    let z := fresh "funds" in intro z; cbv beta
  end.

Ltac eenter :=
  lazymatch goal with |- ecosts ?c (Call ?function ?given) ?x ?pre ?post =>
    lazymatch eval hnf in (named function table) with Some ?body =>
      let c := amount c in
      refine (call_espec function given body c x pre post eq_refl _ _ _);
      [ ebegin; cbv beta iota zeta delta [body]; do 3 estep; flatten
      | within_a_step function | intro; contracts_of function ]
    end
  end.
