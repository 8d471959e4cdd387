(** * Maximal αβ-paths, as a decider finds them

    A list of vertices that αβ-edges join is a maximal path if no other such edge leaves its ends:
    an inner vertex has two of them already. And a vertex is on a maximal path if a search from it
    finds a vertex with fewer than two. *)

From EdgeColor.Theory Require Export Checkers.Fans ColorMany.MaximalPaths.

Lemma consecutive_iff P u w :
  consecutive P u w <-> exists i, S i < length P /\ nth i P 0 = u /\ nth (S i) P 0 = w.
Proof.
  induction P as [|v P IH]; [split; [easy|now intros (i & ? & _)]|].
  rewrite consecutive_cons, IH. split.
  - intros [[-> next]|(i & ? & ?)]; [exists 0|exists (S i); cbn; auto with arith].
    destruct P; [easy|]. injection next as ->. cbn. auto with arith.
  - intros ([|i] & within & <- & <-); cbn in within; [left|right; exists i; auto with arith].
    now destruct P; [cbn in within; lia|].
Qed.

Lemma last_is_nth (xs : list nat) : last xs 0 = nth (length xs - 1) xs 0.
Proof.
  destruct xs as [|x xs _] using rev_ind; [easy|].
  now rewrite last_last, app_length, Nat.add_sub, nth_middle.
Qed.

Section Paths.
Context (G : graph) (c : coloring) (α β : nat).

Notation joined := (joined G c α β).
Notation maximal_path := (maximal_path G c α β).
Notation closed := (closed G c α β).

Definition leaves_by (v e : nat) : Prop := incident G e v /\ two_colored c α β e.

(** The i-th edge joins the i-th vertex to the next. *)
Definition along (P es : list nat) : Prop :=
  forall i, i < length es ->
    leaves_by (nth i P 0) (nth i es 0) /\ other_end G (nth i es 0) (nth i P 0) = nth (S i) P 0.

Definition stops_at (v : nat) (own : option nat) : Prop := forall e, leaves_by v e -> Some e = own.

Definition own_edge (es : list nat) (i : nat) : option nat :=
  if es then None else Some (nth i es 0).

(** The vertex has fewer than two αβ-edges. *)
Definition is_end (v : nat) : Prop := terminal G c α β v \/ α = β.

Inductive linked (u : nat) : nat -> Prop :=
| linked_self : linked u u
| linked_further v w : linked u v -> joined v w -> linked u w.

Lemma along_one_more P es e : along P es -> leaves_by (nth (length es) P 0) e ->
  other_end G e (nth (length es) P 0) = nth (S (length es)) P 0 -> along P (es ++ [e]).
Proof.
  intros so_far ? ? i. rewrite app_length, Nat.add_1_r, Nat.lt_succ_r, Nat.le_lteq.
  intros [earlier| ->]; [rewrite app_nth1 by easy; auto|now rewrite nth_middle].
Qed.

Lemma maximal_steps P i : maximal_path P -> S i < length P -> joined (nth i P 0) (nth (S i) P 0).
Proof. intros path ?. apply (maximal_joined c P _ _ path), consecutive_iff. eauto. Qed.

Lemma linked_closed vs u v : closed vs -> linked u v -> In u vs <-> In v vs.
Proof. intros shut. induction 1 as [|v w _ -> ?]; [easy|]. split; eauto using joined_sym. Qed.

Lemma path_is_component P u v : maximal_path P -> In u P -> In v P <-> linked u v.
Proof.
  intros path on_P. split; [|intros; eapply (linked_closed P u); eauto using maximal_closed].
  intros there. apply (spreads_along (linked u) P u); [|easy..|constructor].
  intros a b ?%(maximal_joined c P _ _ path). split; eauto using linked_further, joined_sym.
Qed.

Lemma disconnected_linked fans u v :
  disconnected G c α β fans u -> linked u v -> disconnected G c α β fans v.
Proof. intros (P & ? & ? & ?) ?. exists P. now rewrite (path_is_component P u). Qed.

Context (simple : simple_graph G) (no_clash : proper G c).
Local Set Default Proof Using "simple no_clash".

Section Along.
Context (P es : list nat) (distinct : NoDup P) (size : length P = S (length es)) (edges_of_P :
  along P es).
Local Set Default Proof Using "All".

Lemma along_back i : i < length es ->
  leaves_by (nth (S i) P 0) (nth i es 0) /\ other_end G (nth i es 0) (nth (S i) P 0) = nth i P 0.
Proof.
  intros [[] <-]%edges_of_P. split; [split|]; auto using incident_other_end, other_end_twice.
Qed.

Let only_own_edges (i : nat) : Prop := forall e, leaves_by (nth i P 0) e ->
  i < length es /\ e = nth i es 0 \/ exists j, i = S j /\ e = nth j es 0.

Lemma maximal_by_edges : maximal_path P <-> forall i, i < length P -> only_own_edges i.
Proof.
  pose proof (proj1 (NoDup_nth P 0) distinct) as position. split.
  - intros (_ & _ & exactly) i within e [at_i colored].
    destruct (proj1 (exactly _ (other_end G e (nth i P 0)) (nth_In P 0 within)))
      as [(j & ? & same & next)%consecutive_iff|(j & ? & previous & same)%consecutive_iff];
      [now exists e|..]; (apply position in same as <-; [|lia..]).
    + destruct (edges_of_P j) as [[] ?]; [lia|]. left. split; [lia|].
      apply (proj2 simple (nth j P 0)); congruence.
    + destruct (along_back j) as [[] ?]; [lia|]. right. exists j. split; [easy|].
      apply (proj2 simple (nth (S j) P 0)); congruence.
  - intros only. split; [now destruct P|]. split; [easy|]. intros u w on_P.
    rewrite !consecutive_iff. split.
    + apply (In_nth _ _ 0) in on_P as (i & within & <-). intros (e & at_i & <- & colored).
      destruct (only i within e (conj at_i colored)) as [[? ->]|(j & -> & ->)].
      * left. exists i. destruct (edges_of_P i); auto with zarith.
      * right. exists j. destruct (along_back j); auto with zarith.
    + intros [(i & ? & <- & <-)|(i & ? & <- & <-)]; exists (nth i es 0);
        [destruct (edges_of_P i) as [[] ?]|destruct (along_back i) as [[] ?]]; auto; lia.
Qed.

Lemma inner_vertex_is_full i : S i < length es -> only_own_edges (S i).
Proof.
  intros inner e [at_i colored]. destruct (along_back i) as [[at_back back] previous]; [lia|].
  destruct (edges_of_P (S i) inner) as [[at_forth forth] next].
  assert (nth i es 0 <> nth (S i) es 0).
  { intros same. rewrite same, next in previous. apply (NoDup_nth P 0) in previous; auto; lia. }
  enough (e = nth (S i) es 0 \/ e = nth i es 0 \/ nth i es 0 = nth (S i) es 0) by intuition eauto.
  destruct colored, back, forth; eauto 4.
Qed.

Theorem maximal_by_its_ends : maximal_path P <->
  stops_at (nth 0 P 0) (own_edge es 0) /\ stops_at (last P 0) (own_edge es (length es - 1)).
Proof.
  assert (own : forall e i, Some e = own_edge es i <-> 0 < length es /\ e = nth i es 0)
    by (intros; unfold own_edge; case es; cbn [length]; intuition congruence || lia).
  rewrite maximal_by_edges, last_is_nth, size, Nat.sub_succ, Nat.sub_0_r.
  unfold stops_at. setoid_rewrite own. split.
  - intros only. split; intros e leaving; (apply only in leaving as [|(j & count & ->)]; [..|lia]);
      try easy; try lia. rewrite count, Nat.sub_succ, Nat.sub_0_r. lia.
  - intros [first final] [|i] within; [left; auto|].
    destruct (Nat.eq_dec (length es) (S i)) as [count|]; [|apply inner_vertex_is_full; lia].
    rewrite count, Nat.sub_succ, Nat.sub_0_r in final. intros e []%final. eauto.
Qed.

End Along.

End Paths.

(** ** Components *)

Section Components.
Context {G : graph} {c :
  coloring} (simple : simple_graph G) (valid : proper_within G c (palette G)).
Local Set Default Proof Using "All".

(** If α = β, a color that no edge has can stand in for β. *)
Lemma two_different_colors α β : exists β', α <> β' /\
  (forall P, maximal_path G c α β P <-> maximal_path G c α β' P) /\
  (forall v, is_end G c α β v <-> terminal G c α β' v).
Proof.
  unfold is_end. destruct (Nat.eq_dec α β) as [<-|]; [|exists β; intuition].
  assert (unused : forall v, missing G c v (α + palette G + 1))
    by (intros v e there%incident_edge ?%(proj2 valid e _ there); lia).
  exists (α + palette G + 1). split; [lia|]. split; [|unfold terminal; intuition].
  assert (same : forall u w, joined G c α α u w <-> joined G c α (α + palette G + 1) u w).
  { intros u w. specialize (unused u).
    split; intros (e & there & ?); exists e; specialize (unused e); tauto. }
  intros P. unfold maximal_path. now setoid_rewrite same.
Qed.

Theorem disconnected_by_search α β fans v (found : list nat) :
  (forall z, In z found <-> linked G c α β v z /\ is_end G c α β z) ->
  disconnected G c α β fans v <-> found <> [] /\ forall z, In z found -> ~ In z (covered fans).
Proof.
  intros searched. destruct (two_different_colors α β) as (β' & differ & same_paths & same_ends).
  assert (ends_found : forall P, maximal_path G c α β P -> In v P ->
                       forall z, In z found <-> In z (path_ends P)).
  { intros P path on_P z. rewrite searched, same_ends, <- (path_is_component G c α β P) by easy.
    pose proof (maximal_terminal simple (proj1 valid) α β' P z differ (proj1 (same_paths P) path)).
    enough (In z (path_ends P) -> In z P) by tauto.
    intros [<-|[<-|[]]]; [apply hd_in|apply last_in]; apply path. }
  split.
  - intros (P & path & on_P & clear). specialize (ends_found P path on_P).
    split; [intros ->; apply (ends_found (hd 0 P)); now left|now intros z ?%ends_found%clear].
  - intros [some_end%hd_in clear]. apply searched in some_end as [reached at_end%same_ends].
    destruct (path_from_terminal simple (proj1 valid) α β' _ differ at_end)
      as (P & path%same_paths & first).
    assert (on_P : In v P).
    { apply (linked_closed G c α β P _ _ (maximal_closed c P path) reached).
      rewrite <- first. apply hd_in, path. }
    exists P. do 2 (split; [easy|]). now intros z ?%(ends_found P path on_P)%clear.
Qed.

End Components.

(** ** A search *)

Section Search.
Context (G : graph) (c : coloring) (α β start : nat) (old : list nat).

Definition unseen (seen : list nat) : nat :=
  length (filter (fun v => negb (member v seen)) (vertices G)).

(** The vertices [more] are found, of the component of [start]. None was [seen] before. *)
Definition newly_found (seen more : list nat) : Prop :=
  (forall v, In v more -> linked G c α β start v) /\
  unseen (seen ++ more) + length more <= unseen seen.

(** The search has been at the vertices [visited], and has seen their neighbors. *)
Record searching (seen visited waiting found : list nat) : Prop := {
  search_start : In start seen;
  search_seen v : In v seen <-> In v old \/ In v visited \/ In v waiting;
  search_linked v : In v visited \/ In v waiting -> linked G c α β start v;
  search_neighbors u w : In u visited -> joined G c α β u w -> In w seen;
  search_found z : In z found <-> In z visited /\ is_end G c α β z }.

Lemma nothing_found seen : newly_found seen [].
Proof. split; [easy|]. rewrite app_nil_r. cbn. lia. Qed.

Lemma one_more_found seen more w : newly_found seen more -> linked G c α β start w ->
  In w (vertices G) -> ~ In w (seen ++ more) -> newly_found seen (more ++ [w]).
Proof.
  intros [all fewer] reached there new. split; [intros v [| ->]%in_snoc; auto|].
  rewrite app_assoc, app_length. cbn [length].
  enough (unseen ((seen ++ more) ++ [w]) < unseen (seen ++ more)) by lia.
  apply (NoDup_incl_length (l := w :: _)).
  - constructor; [|apply NoDup_filter, vertices_distinct].
    rewrite filter_In, negb_true_iff, member_false, in_snoc. tauto.
  - intros v. cbn [In]. rewrite !filter_In, !negb_true_iff, !member_false, in_snoc.
    intros [<-|]; tauto.
Qed.

Lemma search_begins : searching (old ++ [start]) [] [start] [].
Proof.
  split; try easy; intros; rewrite ?in_snoc; cbn in *; [auto|intuition|].
  replace v with start by tauto. constructor.
Qed.

Lemma search_goes_on seen visited waiting v found more found' :
  searching seen visited (waiting ++ [v]) found -> newly_found seen more ->
  (forall w, joined G c α β v w -> In w (seen ++ more)) ->
  (forall z, In z found' <-> In z found \/ z = v /\ is_end G c α β z) ->
  searching (seen ++ more) (visited ++ [v]) (waiting ++ more) found'.
Proof.
  intros [begun members reached neighbors ends] [reached_too _] neighbors_too ends_too.
  setoid_rewrite in_snoc in members. setoid_rewrite in_snoc in reached.
  split; [auto with datatypes|intros x..]; rewrite ?in_snoc.
  - rewrite !in_app_iff, members. tauto.
  - rewrite in_app_iff. intuition.
  - intros w [| ->]%in_snoc; eauto with datatypes.
  - rewrite ends_too, ends. tauto.
Qed.

Lemma search_ends seen visited found : closed G c α β old -> ~ In start old ->
  searching seen visited [] found ->
  (forall v, In v seen <-> In v old \/ linked G c α β start v) /\
  (forall z, In z found <-> linked G c α β start z /\ is_end G c α β z).
Proof.
  intros shut new [begun members reached neighbors ends]. cbn [In] in members.
  enough (all : forall v, In v visited <-> linked G c α β start v)
    by (split; intros v; rewrite ?members, ?ends, all; tauto).
  split; [auto|]. induction 1 as [|u w to_u IH edge]; [apply members in begun; tauto|].
  pose proof (linked_closed G c α β old start w shut (linked_further _ _ _ _ _ _ _ to_u edge)).
  apply (neighbors u w IH), members in edge. tauto.
Qed.

End Search.
