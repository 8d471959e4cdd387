(** * Lists of fans, and what the methods of a collection do to them (§9)

    A collection is a list of fans in any order. To work on the fan [F], a proof writes it as a
    permutation of [F :: others]. *)

From EdgeColor.Theory.ColorOne Require Export Fans.

Implicit Types (c : coloring) (F : fan) (fans others : list fan) (waits : nat -> nat).

Section Collections.
Context (G : graph).

(** The u-fan [F'] is [F] without the leaf [x] and its edge [e]. The order of the rest is open. *)
Record pruned F (x e : nat) F' : Prop := {
  pruned_kind : is_u_fan F' = true;
  pruned_alpha : fan_alpha F' = fan_alpha F;
  pruned_center : center F' = center F;
  pruned_star : star_shaped G F';
  pruned_edge : other_end G e (center F) = x;
  pruned_leaves : Permutation (leaves F) (x :: leaves F');
  pruned_spokes : Permutation (spokes F) (e :: spokes F') }.

(** The color that a leaf of a primed c-fan must miss. *)
Definition needed_color c F (x : nat) : option nat :=
  let following := S (index x (leaves F)) in
  if following =? length (spokes F) then fan_beta F else c (spoke F following).

(** The one lookup by which Disconnect-Vertex tests for damage. *)
Definition damaged_at c F (v : nat) : bool :=
  let misses := is_missing G c v in
  if is_u_fan F then if v =? center F then misses (fan_alpha F) else negb (misses (fan_alpha F))
  else if v =? center F then negb (misses (fan_alpha F))
  else match needed_color c F v with Some γ => negb (misses γ) | None => false end.

(** What no flip can take from a primed c-fan. *)
Record c_fan_outline c F : Prop := {
  outline_beta : exists β, fan_beta F = Some β /\ 1 <= β <= palette G;
  outline_colored i : S i < length (leaves F) -> c (spoke F (S i)) <> None }.

(** The colors of the stages are all those but α. *)
Definition orders_stages (α : nat) (order : list nat) : Prop :=
  NoDup order /\ forall γ, In γ order <-> 1 <= γ <= palette G /\ γ <> α.

End Collections.

Arguments pruned_kind {_ _ _ _ _}.
Arguments pruned_center {_ _ _ _ _}.
Arguments pruned_leaves {_ _ _ _ _}.

(** The fan with center [v] waits for the stage number [waits v]. *)
Definition waiting_for (stage : nat) (waits : nat -> nat) (fans : list fan) : list fan :=
  filter (fun F => waits (center F) =? stage) fans.

(** ** The vertices and the edges of one fan *)

Section Stars.
Context {G : graph} {F : fan} (star : star_shaped G F).
Local Set Default Proof Using "star".

Lemma spoke_has_leaf e :
  In e (spokes F) -> incident G e (center F) /\ In (other_end G e (center F)) (leaves F).
Proof.
  destruct star as (_ & at_center & ->).
  split; [auto|now apply (in_map (fun e => other_end G e _))].
Qed.

Lemma leaf_has_spoke x : In x (leaves F) -> exists e, incident G e (center F) /\ incident G e x.
Proof.
  destruct star as (_ & at_center & ->). intros (e & <- & ?%at_center)%in_map_iff.
  eauto using incident_other_end.
Qed.

Lemma fan_vertex_in_graph v : leaves F <> [] -> In v (fan_vertices F) -> In v (vertices G).
Proof.
  intros (e & ? & _)%hd_in%leaf_has_spoke [<-|(f & _ & ?)%leaf_has_spoke];
    eauto using incident_vertex.
Qed.

Lemma spoke_within_fan e v : In e (spokes F) -> incident G e v -> In v (fan_vertices F).
Proof.
  intros [at_center ?]%spoke_has_leaf [->| ->]%(incident_cases G e _ v at_center); cbn; auto.
Qed.

Lemma needed_by_leaf c i : i < length (leaves F) ->
  needed_color c F (leaf F i) = if S i =? length (leaves F) then fan_beta F else c (spoke F (S i)).
Proof.
  intros within. unfold needed_color, leaf.
  rewrite index_nth, (spokes_length G F); auto. apply star.
Qed.

End Stars.

(** ** V(C_α) *)

Lemma covered_permuted {fans fans'} :
  Permutation fans fans' -> Permutation (covered fans) (covered fans').
Proof. apply Permutation_flat_map. Qed.

Lemma covered_by fans F v : In F fans -> In v (fan_vertices F) -> In v (covered fans).
Proof. intros there inside. apply in_flat_map. eauto. Qed.

Lemma centers_covered fans : incl (map center fans) (covered fans).
Proof. intros v (F & <- & there)%in_map_iff. apply (covered_by _ F); [easy|now left]. Qed.

Lemma centers_distinct fans : NoDup (covered fans) -> NoDup (map center fans).
Proof.
  induction fans as [|F fans IH]; [easy|]. intros (_ & rest & apart)%(NoDup_app (fan_vertices F)).
  constructor; [|auto]. intros again%centers_covered. revert again. apply apart. now left.
Qed.

Lemma anchors_cons F fans :
  anchors (F :: fans) = (if is_u_fan F then length (leaves F) else 1) + anchors fans.
Proof. reflexivity. Qed.

Lemma anchors_permuted fans fans' : Permutation fans fans' -> anchors fans = anchors fans'.
Proof. intros reordered. now apply Permutation_list_sum, Permutation_map. Qed.

Lemma in_covered fans v : In v (covered fans) <-> exists F, In F fans /\ In v (fan_vertices F).
Proof. apply in_flat_map. Qed.

Lemma collection_permuted_fans {passes α fans fans'} : Permutation fans' fans ->
  collection_of passes α fans -> collection_of passes α fans'.
Proof.
  intros same_fans [disjoint sound]. split; [now rewrite (covered_permuted same_fans)|].
  intros F there. apply sound. now rewrite <- same_fans.
Qed.

(** ** Fans that share no vertex *)

Lemma apart_from_others F others v :
  NoDup (covered (F :: others)) -> In v (fan_vertices F) -> ~ In v (covered others).
Proof. intros (_ & _ & apart)%(NoDup_app (fan_vertices F)). apply apart. Qed.

Lemma waits_of_others waits F others k F' : NoDup (covered (F :: others)) -> In F' others ->
  update waits (center F) k (center F') = waits (center F').
Proof.
  intros disjoint there. apply update_other. intros same_center.
  apply (apart_from_others F others (center F) disjoint); [now left|].
  apply (covered_by _ F'); [easy|now left].
Qed.

Lemma one_fan_each fans F F' v : NoDup (covered fans) -> In F fans -> In F' fans ->
  In v (fan_vertices F) -> In v (fan_vertices F') -> F' = F.
Proof.
  intros disjoint [others split]%one_and_others there in_F in_F'.
  rewrite (covered_permuted split) in disjoint. rewrite split in there. destruct there; [easy|].
  destruct (apart_from_others F others v); eauto using covered_by.
Qed.

Lemma covered_pruned {G F x e F' others} :
  pruned G F x e F' -> Permutation (covered (F :: others)) (x :: covered (F' :: others)).
Proof. intros [_ _ same_center _ _ fewer _]. cbn. rewrite same_center, fewer. apply perm_swap. Qed.

Lemma disjoint_prefix done F todo :
  NoDup (covered (done ++ F :: todo)) -> NoDup (covered (F :: rev done)).
Proof.
  rewrite <- rev_unit, <- (covered_permuted (Permutation_rev _)).
  change (F :: todo) with ([F] ++ todo). rewrite app_assoc. unfold covered.
  rewrite (flat_map_app _ _ todo).
  now intros []%NoDup_app.
Qed.
