(** * Stakes that are kept on average

    In this logic the stake is a rational number, and the expectation of the stake at the end is at
    most the one at the start. Any [wp] keeps the stake, whatever the program draws, so no proof is
    redone. *)

From EdgeColor.Theory.Random Require Export Averages.
From EdgeColor.Logic Require Export Stakes.

(** A run depends only on the answers at the turns that it takes. *)
Lemma execute_local functions choose fuel : forall A (p : program A) s a s',
  execute functions choose fuel p s = Some (a, s') -> turn s <= turn s' /\
  forall other,
    (forall t what options, t < turn s' -> other t what options = choose t what options) ->
    execute functions other fuel p s = Some (a, s').
Proof.
  induction fuel as [|fuel IH]; [discriminate|]. intros A p s a s'.
  destruct p as [| |? ? first rest|? ? round start| | | | | | |? inner| |function given]; cbn.
  - now intros [= <- <-].
  - discriminate.
  - destruct (execute _ _ fuel first s) as [[b s1]|] eqn:ran; [|discriminate].
    apply IH in ran as [? one]. intros [? two]%IH. split; [lia|]. intros other agree.
    rewrite one by (intros; apply agree; lia). auto.
  - destruct (execute _ _ fuel (round start) s) as [[[next|b] s1]|] eqn:ran; [..|discriminate];
      apply IH in ran as [? one].
    + intros [? two]%IH. split; [lia|]. intros other agree.
      rewrite one by (intros; apply agree; lia). auto.
    + intros [= <- <-]. split; [easy|]. intros other agree. now rewrite one.
  - now intros [= <- <-].
  - destruct content_at; [now intros [= <- <-]|discriminate].
  - destruct content_at; [now intros [= <- <-]|discriminate].
  - destruct nth_error eqn:picked; [|discriminate]. intros [= <- <-]. cbn. split; [lia|].
    intros other agree. now rewrite agree, picked by lia.
  - now intros [= <- <-].
  - now intros [= <- <-].
  - destruct (execute _ _ fuel inner s) as [[b s1]|] eqn:ran; [|discriminate].
    apply IH in ran as [? one]. intros [= <- <-]. split; [easy|]. intros other agree.
    now rewrite one.
  - destruct named; [now intros [= <- <-]|discriminate].
  - destruct (named function functions) as [body|]; [|discriminate].
    destruct (execute _ _ fuel (body given) s) as [[b s1]|] eqn:ran; [|discriminate].
    apply IH in ran as [? one]. intros [= <- <-]. split; [easy|]. intros other agree.
    now rewrite one.
Qed.

Lemma playing_past opponent past rest t what options : t < length past ->
  playing opponent (past ++ rest) t what options = playing opponent past t what options.
Proof.
  intros. unfold playing. rewrite app_nth1, firstn_app by easy.
  replace (t - length past) with 0 by lia. cbn [firstn]. now rewrite app_nil_r.
Qed.

Class game := { opponent : adversary; sides : nat; turns : nat; some_side : 0 < sides }.

Section Rules.
Context {Setting : setting} {Game : game}.
Implicit Types (context rest : list assertion) (x y : Q).

(** The expectation, given the rolls so far. *)
Definition knowing (past : list nat) (F : list nat -> Q) : Q :=
  over_tapes sides (turns - length past) (fun more => F (past ++ more)).

Lemma knowing_le past F G : (forall more, F (past ++ more) = G (past ++ more)) ->
  forall x, (knowing past G <= x -> knowing past F <= x)%Q.
Proof. intros equal x. apply Qle_trans, over_tapes_le. intros. rewrite equal. apply Qle_refl. Qed.

Lemma knowing_nothing past x : (0 <= x -> knowing past (fun _ => 0) <= x)%Q.
Proof. intros. now apply over_tapes_below; [apply some_side|]. Qed.

Lemma knowing_next past F : length past < turns ->
  (knowing past F <= average (seq 0 sides) (fun roll => knowing (past ++ [roll]) F))%Q.
Proof.
  intros. unfold knowing. replace (turns - length past) with (S (turns - (length past + 1))) by lia.
  apply average_le. intros roll _. rewrite app_length. apply over_tapes_le. intros.
  rewrite <- app_assoc. apply Qle_refl.
Qed.

(** What [K] makes of the end of the run. One that is cut off counts as 0; [expects_from] gives
    enough fuel and turns that none is. *)
Definition scored {A} fuel (p : program A) s (K : A -> state -> list nat -> Q) tape : Q :=
  match execute table (playing opponent tape) fuel p s with
  | Some (a, s') => if turn s' <=? turns then K a s' tape else 0%Q
  | None => 0%Q
  end.

(** Optional stopping: a bound that holds wherever the program may end holds where it begins. *)
Lemma stopped {A} fuel (p : program A) s K x past : (0 <= x)%Q ->
  length past = turn s -> turn s <= turns ->
  (forall a s' later, execute table (playing opponent later) fuel p s = Some (a, s') ->
     length later = turn s' -> turn s' <= turns -> (knowing later (K a s') <= x)%Q) ->
  (knowing past (scored fuel p s K) <= x)%Q.
Proof.
  intros nonneg begun room at_ends. rewrite <- begun in room.
  assert (running : forall more a s',
    execute table (playing opponent (past ++ more)) fuel p s = Some (a, s') ->
    length past <= turn s')
    by (intros more a s' [? _]%execute_local; lia).
  clear begun. remember (turns - length past) as n eqn:left. revert past room running left.
  induction n as [n IH] using lt_wf_ind. intros past room running left.
  assert (cases : (exists a s', execute table (playing opponent past) fuel p s = Some (a, s') /\
                     length past = turn s') \/
    forall more a s', execute table (playing opponent (past ++ more)) fuel p s = Some (a, s') ->
      length past < turn s').
  { assert (ends_here : forall more a s',
      execute table (playing opponent (past ++ more)) fuel p s = Some (a, s') ->
      length past < turn s' \/
      execute table (playing opponent past) fuel p s = Some (a, s') /\ length past = turn s').
    { intros more a s' ran. pose proof (running _ _ _ ran).
      destruct (le_lt_dec (turn s') (length past)); [right|now left]. split; [|lia].
      apply (execute_local _ _ _ _ _ _ _ _ ran). intros. rewrite playing_past; [easy|lia]. }
    destruct (execute table (playing opponent past) fuel p s) as [[a s']|].
    - destruct (Nat.eq_dec (length past) (turn s')); [eauto|right].
      intros ? ? ? [|[[= <- <-] ?]]%ends_here; easy.
    - right. intros ? ? ? [|[]]%ends_here; easy. }
  destruct cases as [(a & s' & ran & here)|goes_on].
  - apply (knowing_le _ _ (K a s')); [|apply at_ends; (easy || lia)]. intros more. unfold scored.
    rewrite (proj2 (execute_local _ _ _ _ _ _ _ _ ran)) by (intros; apply playing_past; lia).
    now rewrite leb_correct by lia.
  - destruct (le_lt_dec turns (length past)).
    + apply (knowing_le _ _ (fun _ => 0%Q)); [|now apply knowing_nothing]. intros more.
      unfold scored. destruct execute as [[a s']|] eqn:ran; [|easy]. apply goes_on in ran.
      now rewrite leb_correct_conv by lia.
    + eapply Qle_trans; [now apply knowing_next|].
      apply average_below; [apply some_roll, some_side|].
      intros roll _. eapply IH; [| | |reflexivity]; rewrite app_length; cbn [length]; [lia..|].
      intros more a s'. rewrite <- app_assoc. intros ?%goes_on. lia.
Qed.

(** The stake at the end pays for whatever follows. *)
Definition covers {A} (Post : A -> Q -> assertion) frame (K : A -> state -> list nat -> Q) : Prop :=
  forall a y s h past, (0 <= y)%Q -> has s h frame -> holds (Post a y) h ->
    length past = turn s -> turn s <= turns -> (knowing past (K a s) <= y)%Q.

Definition averaging {A} (p : program A) x (Post : A -> Q -> assertion) : assertion.
Proof using Game.
  refine {| holds h := forall s frame past fuel K, (0 <= x)%Q -> has s h frame ->
    length past = turn s -> turn s <= turns -> covers Post frame K ->
    (knowing past (scored fuel p s K) <= x)%Q |}.
  intros small large safe ? s frame ? ? ? ? ?. eauto using has_smaller.
Defined.

Theorem averaging_wp {A} context (p : program A) x Post :
  (context ⊢ wp p (fun a => Post a x)) -> context ⊢ averaging p x Post.
Proof.
  intros goal h true_of_h s frame past fuel K nonneg start begun room covered.
  apply stopped; [easy..|]. intros a s' later ran ? ?.
  destruct (ends_outcome _ _ _ _ _ _ _ _ (goal h true_of_h s frame start) ran) as (h' & ? & ?).
  eapply covered; eassumption.
Qed.

Lemma scored_after {A B} fuel (p : program A) s (then_ : A -> program B) K tape :
  scored (S fuel) (Bind p then_) s K tape
  = scored fuel p s (fun a s' => scored fuel (then_ a) s' K) tape.
Proof.
  unfold scored. cbn [execute]. destruct (execute _ _ fuel p s) as [[a s1]|]; [|easy].
  destruct (Nat.leb_spec (turn s1) turns); [easy|].
  destruct execute as [[b s2]|] eqn:ran; [|easy]. apply execute_local in ran as [? _].
  now rewrite leb_correct_conv by lia.
Qed.

Lemma averaging_bind {A B} context (p : program A) (then_ : A -> program B) x Post :
  (context ⊢ averaging p x (fun a y => averaging (then_ a) y Post)) ->
  context ⊢ averaging (Bind p then_) x Post.
Proof.
  intros goal h true_of_h s frame past [|fuel] K nonneg start begun room covered;
    [now apply knowing_nothing|].
  eapply knowing_le; [intros; apply scored_after|]. apply (goal h true_of_h s frame); [easy..|].
  intros a y s1 h1 later ? middle safe ? ?. now apply (safe s1 frame).
Qed.

Lemma averaging_use {A} context rest (p : program A) x pre post Post :
  ([pre] ⊢ averaging p x post) -> takes pre context rest ->
  (forall a y, post a y :: rest ⊢ Post a y) -> context ⊢ averaging p x Post.
Proof.
  intros specified%entails_one taken goal h (h1 & h2 & off & in1 & in2 & true_before & kept)%taken.
  intros s frame past fuel K nonneg (sound & off_frame & in_h & in_frame) begun room covered.
  assert (off2 : apart h2 frame) by eauto using apart_inside.
  apply (specified h1 true_before s (both h2 frame)); [easy| |easy..|].
  { split; [easy|]. split; [|eauto using inside_trans, both_inside].
    apply apart_sym, both_apart; apply apart_sym; eauto using apart_inside. }
  intros a y s' h' later ? (sound' & off'%apart_sym & in' & in_both) true_after.
  assert (apart h' h2) by eauto using apart_sym, apart_inside, inside_both_l.
  assert (apart h' frame) by eauto using apart_sym, apart_inside, inside_both_r.
  apply (covered a y s' (both h' h2)); [easy| |].
  - split; [easy|].
    eauto 9 using both_apart, both_inside, inside_trans, inside_both_l, inside_both_r.
  - apply goal. exists h', h2. auto 6 using inside_both_l, inside_both_r.
Qed.

Lemma averaging_call function given body x pre post : named function table = Some body ->
  ([pre] ⊢ averaging (body given) x post) ->
  (forall y returned first last, describes pre first -> describes (post returned y) last ->
     well_made (Build_call function given returned first last)) ->
  [pre] ⊢ averaging (Call function given) x post.
Proof.
  intros known goal promised h true_of_h s frame past [|fuel] K nonneg start begun room covered;
    [now apply knowing_nothing|].
  apply (knowing_le _ _ (scored fuel (body given) s (fun a s' =>
    K a {| now := now s'; fresh := fresh s'; turn := turn s';
           calls := Build_call function given a (now s) (now s') :: calls s' |}))).
  - intros more. unfold scored. cbn [execute]. rewrite known. now destruct execute as [[]|].
  - apply (goal h true_of_h s frame); [easy..|].
    intros a y s' h' later ? ((unused & kept) & placed) true_after ? ?.
    apply (covered a y _ h'); [easy| |easy..].
    split; [|easy]. split; [easy|]. constructor; [|easy]. apply star_left in true_of_h.
    apply (promised y);
      eapply holds_larger; [exact true_of_h|apply start|exact true_after|apply placed].
Qed.

#[export] Instance on_average : staking Q :=
  Build_staking _ Q (@averaging) (@averaging_wp) (@averaging_bind) (@averaging_use) averaging_call.

Lemma ewp_repeat {S A} context (round : S -> program (S + A)) start x Post :
  (context ⊢ ewp (round start) x (fun o y =>
     match o with inl next => ewp (Repeat round next) y Post | inr a => Post a y end)) ->
  context ⊢ ewp (Repeat round start) x Post.
Proof.
  intros goal h true_of_h s frame past [|fuel] K nonneg begin begun room covered;
    [now apply knowing_nothing|].
  apply (knowing_le _ _ (scored fuel (round start) s (fun o s' =>
    match o with inl next => scored fuel (Repeat round next) s' K | inr a => K a s' end))).
  - intros more. unfold scored. cbn [execute].
    destruct (execute _ _ fuel (round start) s) as [[[next|a] s1]|]; [|easy..].
    destruct (Nat.leb_spec (turn s1) turns); [easy|].
    destruct execute as [[b s2]|] eqn:ran; [|easy]. apply execute_local in ran as [? _].
    now rewrite leb_correct_conv by lia.
  - apply (goal h true_of_h s frame); [easy..|]. intros [next|a] y s1 h1 later ? middle safe ? ?.
    + now apply (safe s1 frame).
    + eapply covered; eassumption.
Qed.

(** The invariant has a number, which falls in each round, and the stake. *)
Lemma ewp_loop {S A} (I : nat -> S -> Q -> assertion) n context start round
    (then_ : S -> program A) x Post :
  (context ⊢ I n start x) ->
  (forall n s y, [I n s y] ⊢ ewp (round s) y (fun o z =>
     match o with
     | Again s => ∃ n', I n' s z ∗ ⌜n' < n⌝ | Break s => ewp (then_ s) z Post | Exit a => Post a z
     end)) ->
  context ⊢ ewp (loop start round then_) x Post.
Proof.
  intros begun one_round. apply (entails_trans _ _ _ begun). clear begun. revert start x.
  induction n as [n IH] using lt_wf_ind. intros start x.
  with_strategy transparent [loop] unfold loop.
  eapply ewp_repeat, ewp_bind, ewp_mono; [apply one_round|]. intros [s|s|a] y.
  - apply ewp_wp, wp_return. flatten. intros n' fewer. now apply IH.
  - eapply ewp_bind, ewp_mono; [apply star_left|]. intros a z. apply ewp_wp, wp_return, star_left.
  - apply ewp_wp, wp_return, star_left.
Qed.

(** A draw may share out the stake in any way that keeps its average. *)
Theorem ewp_draw (share : nat -> Q) context what options x Post :
  Nat.divide (length options) sides -> (forall o, 0 <= share o)%Q ->
  (average options share <= x)%Q -> (forall o, In o options -> context ⊢ Post (Int o) (share o)) ->
  context ⊢ ewp (Choose (Draw what) (map Int options)) x Post.
Proof.
  intros even shares fair goal h true_of_h s frame past [|fuel] K nonneg start begun room
    covered; [now apply knowing_nothing|].
  assert (some_option : length options <> 0)
    by (pose proof some_side; destruct even as [k ?]; nia).
  destruct (le_lt_dec turns (length past)).
  { apply (knowing_le _ _ (fun _ => 0%Q)); [|now apply knowing_nothing]. intros more. unfold scored.
    cbn [execute]. destruct nth_error; [|easy]. cbn [option_map turn].
    now rewrite leb_correct_conv by lia. }
  eapply Qle_trans; [now apply knowing_next|]. eapply Qle_trans; [|exact fair].
  rewrite <- (average_rolled options 0 share sides some_side even). apply average_le. intros roll _.
  pose proof (Nat.mod_upper_bound roll _ some_option) as within. set (o := nth _ options 0).
  apply (knowing_le _ _
    (K (Int o) {| now := now s; fresh := fresh s; turn := S (turn s); calls := calls s |})).
  - intros more. unfold scored. cbn [execute]. unfold playing.
    rewrite <- begun, <- app_assoc. cbn [app]. rewrite nth_middle, map_length.
    rewrite (map_nth_error Int _ _ (nth_error_nth' _ 0 within)). cbn [option_map turn].
    now rewrite leb_correct by lia.
  - apply (covered _ _ _ h); [easy|exact start|now apply goal; [apply nth_In|]|..];
      rewrite ?app_length; cbn; lia.
Qed.

(** The rolls before the start make no difference. *)
Lemma any_past n F x : n <= turns -> (forall past, length past = n -> (knowing past F <= x)%Q) ->
  (over_tapes sides turns F <= x)%Q.
Proof.
  intros room known. rewrite <- (Nat.sub_0_r turns). change (knowing [] F <= x)%Q.
  enough (general : forall k past, length past + k = n -> (knowing past F <= x)%Q)
    by now apply (general n).
  induction k as [|k IH]; intros past left; [apply known; lia|].
  eapply Qle_trans; [apply knowing_next; lia|]. apply average_below; [apply some_roll, some_side|].
  intros roll _. apply IH. rewrite app_length. cbn [length]. lia.
Qed.

Lemma scores_within {A} (p : program A) x pre post start (X : moment -> Q) fuel :
  ([pre] ⊢ ewp p x post) -> (0 <= x)%Q -> sound_state start -> turn start <= turns ->
  describes pre (now start) -> (forall a y m, describes (post a y) m -> (X m <= y)%Q) ->
  (over_tapes sides turns (scored fuel p start (fun _ final _ => X (now final))) <= x)%Q.
Proof.
  intros specified%entails_one nonneg sound%has_whole room true_at_start paid.
  apply (any_past (turn start)); [easy|]. intros past begun.
  apply (specified _ true_at_start start (fun _ => None)); [easy..|].
  intros a y s h later _ ended true_after _ _.
  apply over_tapes_below; [apply some_side|]. intros _. eauto using has_described.
Qed.

End Rules.

(** ** From specifications to averages of whole runs *)

Theorem expects_from {Setting : setting} base (p : program value) x pre post start X P :
  (forall Game : game, Nat.divide base sides -> [pre] ⊢ ewp p x post) -> 0 < base -> (0 <= x)%Q ->
  ends_well (running table p start) P -> sound_state start -> describes pre (now start) ->
  (forall a y m, describes (post a y) m -> (X m <= y)%Q) -> expects table p start X x.
Proof.
  intros specified some_base nonneg (fuel & outcomes & _ & ran) sound true_at_start paid.
  exists base. split; [easy|]. intros opponent sides some_side multiple.
  set (most := list_max (map (fun o => turn (snd o)) outcomes)).
  set (run tape := execute table (playing opponent tape) fuel p start).
  assert (whole_run : forall tape, exists a s, run tape = Some (a, s) /\ turn s <= most).
  { intros tape. destruct (ran (playing opponent tape) fuel (le_n _)) as ([a s] & there & ?).
    exists a, s. split; [easy|]. apply (in_map (fun o => turn (snd o))) in there.
    exact (proj1 (Forall_forall _ _) (proj1 (list_max_le _ _) (le_n _)) _ there). }
  exists (turn start + most).
  exists (fun tape => match run tape with Some (_, s) => s | None => start end). split.
  - intros tape. destruct (whole_run tape) as (a & s & ended & ?). rewrite ended.
    split; [lia|]. now exists fuel, a.
  - pose (Game := Build_game opponent sides (turn start + most) some_side).
    eapply Qle_trans;
      [|exact (scores_within (Game := Game) p x pre post start X fuel (specified Game multiple)
                 nonneg sound (Nat.le_add_r _ _) true_at_start paid)].
    apply over_tapes_le. intros tape. destruct (whole_run tape) as (a & s & ended & ?).
    unfold scored. change (execute _ _ _ _ _) with (run tape).
    rewrite ended, leb_correct by (cbn; lia). apply Qle_refl.
Qed.

Lemma expects_affine table p start (X Y : moment -> Q) x a k bound : expects table p start Y x ->
  ends_well (running table p start) (fun _ final => X (now final) <= a + k * Y (now final))%Q ->
  (0 <= k -> a + k * x <= bound -> expects table p start X bound)%Q.
Proof.
  intros (base & some_base & known) below ? ?. exists base. split; [easy|].
  intros opponent sides some_side multiple.
  destruct (known opponent sides some_side multiple) as (turns & final & ran & mean).
  exists turns, final. split; [easy|].
  eapply Qle_trans;
    [apply (over_tapes_affine sides turns a k some_side _ (fun tape => Y (now (final tape))))|nra].
  intros tape. destruct (ran tape) as (_ & fuel & r & ended).
  exact (ends_outcome _ _ _ _ _ _ _ _ below ended).
Qed.

#[global] Opaque averaging.
