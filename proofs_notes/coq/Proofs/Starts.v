(** * From specifications to runs that begin at [start_from] *)

From EdgeColor.Proofs Require Export Algorithms.

Lemma funds_read m : funds m = deduct 0 (work m ⊖ 100 * steps_at m).
Proof. unfold funds, steps_at, held. now destruct (content_at m 2%positive) as [[[]| |]|]. Qed.

Lemma start_described (c : coloring) : sound_state (start_from c) /\
  describes ((colors c ∗ steps 0 ∗ history []) ∗ balance 0) (now (start_from c)).
Proof.
  destruct (initial_state_described [Items (map maybe_int c); Holds (Int 0); Holds Nothing])
    as [sound laid]; [easy|].
  split; [easy|]. revert laid. apply star_mono; [|apply implies_refl].
  apply entails_one. cbn [laid_out all Pos.succ].
  change (owns (At 1%positive) _) with (colors c). change (owns (At 2%positive) _) with (steps 0).
  flatten. finish.
Qed.

Lemma ends_from (p : program value) (c : coloring) cost pre post :
  costs cost p pre post -> ([colors c ∗ steps 0 ∗ history []] ⊢ pre) ->
  ends_well (running model p (start_from c)) (fun r final =>
    describes (post r) (now final) /\ sound_state final /\
    work (now final) <= 100 * steps_at (now final) + fst cost).
Proof.
  intros specified at_start%entails_one. destruct (start_described c) as [sound laid].
  eapply ends_mono; [apply (spec_ends p _ _ _ (costs_triple _ _ _ _ 0 specified) sound)|].
  - revert laid. apply star_mono; [easy|apply implies_refl].
  - intros r final [[described left%describes_balance]%describes_star kept]. do 2 (split; [easy|]).
    specialize (left eq_refl). rewrite funds_read in left. unfold deduct in left.
    cbn [fst snd] in left. lia.
Qed.

Lemma every_run_from p (c : coloring) cost pre post (P : value -> state -> Prop) :
  costs cost p pre post -> ([colors c ∗ steps 0 ∗ history []] ⊢ pre) ->
  (forall r final, describes (post r) (now final) -> Forall well_made (calls final) ->
     work (now final) <= 100 * steps_at (now final) + fst cost -> P r final) ->
  every_run model p (start_from c) P.
Proof.
  intros specified at_start conclusion.
  apply ends_every_run, (ends_mono _ _ _ (ends_from p c _ _ _ specified at_start)).
  intros r final (? & [] & ?). auto.
Qed.

Lemma result_read G available limit m : describes (Result G available limit) m ->
  edge_coloring G (colors_at m) available /\ steps_at m <= limit.
Proof.
  intros [c [t at_last]%describes_some]%describes_some. facts_of at_last.
  reads colors_read at_last. intros ->. reads steps_read at_last. now intros ->.
Qed.

Lemma colors_within_from algorithm input pre available limit more :
  spec (Call algorithm [run_object input]) pre
    (fun _ => Result (whole_graph input) available limit) ->
  ([colors (blank input) ∗ steps 0 ∗ history []] ⊢ pre) -> limit <= more ->
  fst (fare algorithm) <= 100 ->
  colors_within algorithm input available more.
Proof.
  intros specified at_start within cheap. apply (every_run_from _ _ _ _ _ _ specified at_start).
  intros _ final [colored cost]%result_read _ covered. split; [easy|].
  cbn [fare_of] in covered. unfold at_most_between, work_in. lia.
Qed.
