(** * [coloring.py]: the index of a partial coloring, and the three questions that it answers *)

From EdgeColor.Proofs.Checkers Require Export Tables.
From EdgeColor.Theory.Checkers Require Export Fans.

(** [edges_at], and [_edge_to]. *)
Definition by_color G (c : coloring) (v γ e : nat) : Prop := incident G e v /\ c e = Some γ.
Definition by_neighbor G (u v e : nat) : Prop := incident G e u /\ other_end G e u = v.

Record graph_object := {
  g_identity : address; g_edge_to : address; g_colors : address; g_edges_at : address;
  g_uncolored : address }.

Definition graph_value G (g : graph_object) : value :=
  Object "IndexedColoring" (Some (g_identity g))
    [("_edge_to", CellAt (g_edge_to g)); ("colors", DictAt (g_colors g));
     ("edges_at", DictAt (g_edges_at g)); ("ends", Tuple (map edge_item (ends G)));
     ("palette", Int (palette G)); ("uncolored", SetAt (g_uncolored g));
     ("vertices", Tuple (map Int (vertices G)))].

Definition NeighborsOrNone G (held : value) : assertion :=
  match held with
  | DictAt a => ∃ T, Table a (vertices G) T ∗ ⌜tabulates T (by_neighbor G)⌝
  | _ => ⌜held = Nothing⌝
  end.

Definition Neighbors G g : assertion :=
  ∃ held, cell_at (fun v => v) (g_edge_to g) held ∗ NeighborsOrNone G held.

Notation Colors G c g := (dict_at Int maybe_int (g_colors g) (edges G) (color_of c)).
Notation EdgesAt G g := (Table (g_edges_at g) (vertices G)).

Definition Indexed G (c : coloring) g T : assertion := EdgesAt G g T ∗ Colors G c g ∗ Neighbors G g.

(** What the deciders may assume. *)
Class indexes G (c : coloring) (T : rows) : Prop := {
  is_simple : simple_graph G;
  is_partial_coloring : proper_within G c (palette G);
  has_colors : tabulates T (by_color G c) }.

(** The object [view] answers as the protocol [View] says. *)
Record is_view G (view : value) (State : assertion) color lacks : Prop := {
  view_simple : simple_graph G;
  view_within : within_palette G color lacks;
  color_of_spec e : In e (edges G) ->
    costs (1 ⊖ 0) (call_method view "color_of" [Int e]) State
      (fun r => ⌜r = maybe_int (color e)⌝ ∗ State);
  is_missing_spec γ v :
    costs (1 ⊖ 0) (call_method view "is_missing" [Int γ; Int v]) State
      (fun r => ⌜tells (in_M G lacks v γ) r⌝ ∗ State);
  edge_between_spec u v :
    costs (1 ⊖ 0) (call_method view "edge_between" [Int u; Int v]) State
      (fun r => ⌜r = maybe_int (edge_between G u v)⌝ ∗ State) }.

Ltac enter_method name :=
  change (call_method ?object _ ?given) with (Call name (object :: given)); enter.

Section Making.
Context (G : graph) (c : coloring).

Lemma constructor_spec a :
  spec (Call "IndexedColoring" [Tuple (map edge_item (ends G)); Tuple (map Int (vertices G));
                                DictAt a; Int (palette G)]) emp
    (fun r => ∃ g T, ⌜r = graph_value G g⌝ ∗ ⌜g_colors g = a⌝ ∗ EdgesAt G g T ∗ Neighbors G g ∗
       set_at Int (g_uncolored g) [] ∗ ⌜tabulates T (fun _ _ _ => False)⌝).
Proof.
  enter. run. call blank_table_spec; [apply vertices_distinct|]. intros table T empty. run.
  witness (Build_graph_object identity a_cell a table a_set).
  change (cell_at maybe_int a_cell None) with (cell_at (fun v => v) a_cell Nothing).
  assert (unbuilt : [cell_at (fun v => v) a_cell Nothing]
                    ⊢ Neighbors G (Build_graph_object identity a_cell a table a_set))
    by (unfold Neighbors; witness Nothing; cbn [NeighborsOrNone g_edge_to]; finish).
  exchange unbuilt. cbn [g_edges_at g_uncolored]. now finish.
Qed.

Lemma enter_spec g T : multigraph G -> tabulates T (fun _ _ _ => False) ->
  spec (Call "IndexedColoring.enter" [graph_value G g; DictAt (g_colors g)])
    (EdgesAt G g T ∗ Colors G c g ∗ set_at Int (g_uncolored g) [])
    (fun r => ∃ T, EdgesAt G g T ∗ Colors G c g ∗ ⌜verdict_on (proper_within G c (palette G)) r⌝ ∗
       ⌜r = Nothing -> tabulates T (by_color G c)⌝).
Proof.
  intros loopless empty. enter. run.
  for_ (fun e => pair_value (Int e) (maybe_int (c e))) (edges G) (fun done (_ : unit) => ∃ T blank,
    EdgesAt G g T ∗ set_at Int (g_uncolored g) blank ∗
    ⌜tabulates T (fun v γ e => In e done /\ by_color G c v γ e)⌝ ∗
    ⌜forall e, In e done -> forall γ, c e = Some γ -> is_color G γ⌝);
    [revert empty; apply tabulates_iff; cbn; tauto|easy|..]; clear T empty.
  - intros done e todo there%current_member T blank has in_range.
    pose proof (edge_in_range G loopless e there) as listed.
    pose proof (incident_first G e there) as at_u. pose proof (incident_second G e there) as at_v.
    pose proof (incident_vertex _ _ _ at_u). pose proof (incident_vertex _ _ _ at_v).
    run. destruct (c e) as [γ|] eqn:color; run.
    2: { finish; [|one_more; congruence]. revert has. apply tabulates_iff.
         intros v γ f. rewrite in_snoc. unfold by_color. intuition congruence. }
    branch; intros low; run; [|branch; intros high; run].
    1, 2: finish; [constructor; intros [_ range]; specialize (range e γ there color); lia|easy].
    destruct (default_entered (fst (ends_of G e)) γ e has) as (f & -> & clash & entered).
    set_entry. run. branch; intros other; run.
    { finish; [|easy]. constructor. intros [no_clash _]. destruct (clash other) as (_ & ? & ?).
      eauto. }
    destruct (default_entered (snd (ends_of G e)) γ e (entered other)) as (f' & ->
      & clash' & entered').
    set_entry. run. branch; intros other'; run.
    { finish; [|easy]. constructor. intros [no_clash _].
      destruct (clash' other') as [(_ & ? & ?)|]; [eauto|tauto]. }
    finish; [|one_more; unfold is_color; intros δ; rewrite color; intros [= <-]; lia].
    generalize (entered' other'). apply tabulates_iff. intros v δ h. unfold by_color.
    rewrite in_snoc, incident_iff. cbn [both_ends In]. split.
    + intros [[|(-> & -> & ->)]|(-> & -> & ->)]; tauto.
    + intros [[| ->] ?]; intuition congruence.
  - intros T blank has in_range.
    assert (all : tabulates T (by_color G c)).
    { revert has. apply tabulates_iff. unfold by_color. intuition eauto using incident_edge. }
    run. finish; [|easy]. constructor. split; [|intros e γ ?; now apply in_range].
    intros v e f γ ? ? ? ?.
    now destruct (proj2 (all v γ e)) as [_ <-], (proj2 (all v γ f)) as [_ <-].
Qed.

Lemma index_neighbors_spec g : simple_graph G ->
  spec (Call "IndexedColoring._index_neighbors" [graph_value G g]) (Colors G c g)
    (fun r => ∃ a T, ⌜r = DictAt a⌝ ∗ Table a (vertices G) T ∗ Colors G c g ∗
       ⌜tabulates T (by_neighbor G)⌝).
Proof.
  intros [loopless one_edge]. enter. run. call blank_table_spec; [apply vertices_distinct|].
  intros a T empty. run.
  for_ Int (edges G) (fun done (_ : unit) => ∃ T, Table a (vertices G) T ∗
    ⌜tabulates T (fun u v e => In e done /\ by_neighbor G u v e)⌝);
    [revert empty; apply tabulates_iff; cbn; tauto|..]; clear T empty.
  - intros done e todo there%current_member T has.
    destruct (proj2 loopless e there) as [listed no_loop].
    assert (ways : forall u v, by_neighbor G u v e <->
      u = fst (ends_of G e) /\ v = snd (ends_of G e) \/ u = snd (ends_of G e) /\
        v = fst (ends_of G e)).
    { intros u v. unfold by_neighbor, other_end. rewrite incident_iff. cbn [both_ends In].
      destruct (Nat.eqb_spec u (fst (ends_of G e))); intuition congruence. }
    assert (only : forall u v f, by_neighbor G u v f -> by_neighbor G u v e -> f = e).
    { intros u v f [? <-] []. eauto. }
    pose proof (incident_vertex _ _ _ (incident_first G e there)).
    pose proof (incident_vertex _ _ _ (incident_second G e there)).
    run. set_entry. run. set_entry. run. finish.
    eapply tabulates_iff; [|apply tabulates_more; [apply tabulates_more; [exact has|]|]]; cbv beta.
    + intros u v f. rewrite in_snoc. specialize (ways u v). split.
      * intros [[|(? & ? & ->)]|(? & ? & ->)]; tauto.
      * intros [[| ->] ?]; tauto.
    + intros f [_ joins]. apply (only _ _ _ joins), ways. auto.
    + intros f [[_ joins]|]; [apply (only _ _ _ joins), ways; auto|easy].
  - intros T has. run. finish. revert has. apply tabulates_iff. unfold by_neighbor.
    intuition eauto using incident_edge.
Qed.

End Making.

Section Asking.
Context {G c T} {valid : indexes G c T} (g : graph_object).
Local Set Default Proof Using "valid".

Lemma row_has v γ : In γ (row_keys T v) -> by_color G c v γ (entry T v γ).
Proof. intros. now apply has_colors. Qed.

Lemma row_lacks v γ : ~ In γ (row_keys T v) <-> missing G c v γ.
Proof.
  split; [|intros absent [at_v ?]%row_has; now apply absent in at_v].
  intros absent e ? ?. now apply absent, (has_colors v γ e).
Qed.

Lemma row_of_a_vertex v γ : In γ (row_keys T v) -> In v (vertices G).
Proof. now intros [?%incident_vertex _]%row_has. Qed.

Lemma row_entry_listed v γ : In γ (row_keys T v) -> entry T v γ < length (ends G).
Proof. intros [at_v _]%row_has. exact (incident_in_range G (proj1 is_simple) _ _ at_v). Qed.

Lemma neighbors_looked_up N u v : tabulates N (by_neighbor G) -> edge_between G u v =
  if member u (vertices G) && member v (row_keys N u) then Some (entry N u v) else None.
Proof.
  intros has. destruct (edge_between G u v) as [e|] eqn:found.
  - apply edge_between_some in found. destruct (proj2 (has u v e) found) as [->%member_true ->].
    now destruct found as [->%incident_vertex%member_true _].
  - destruct (member_spec v (row_keys N u)); [|now rewrite andb_false_r].
    rewrite (proj2 (edge_between_iff G u v (entry N u v) is_simple)) in found; [easy|now apply has].
Qed.

Theorem indexed_is_view : is_view G (graph_value G g) (Indexed G c g T) c (missing G c).
Proof.
  split; [exact is_simple|exact (plain_within G c is_partial_coloring)|..].
  - intros e there. enter_method "IndexedColoring.color_of". open Indexed. run. unfold Indexed.
    finish.
  - intros γ v. enter_method "IndexedColoring.is_missing". open Indexed.
    unfold Indexed, in_M, is_color. run.
    branch; intros low; run; [answer; lia|]. branch; intros high; run; [answer; lia|].
    destruct (member_spec v (vertices G)) as [there|absent]; run; finish.
    + apply tells_by. rewrite negb_true_iff, member_false, row_lacks. tauto.
    + constructor. split; [easy|]. apply row_lacks. now intros ?%row_of_a_vertex.
  - intros u v. enter_method "IndexedColoring.edge_between". open Indexed. open Neighbors.
    intros held. run.
    join (fun r => ∃ a N, ⌜r = DictAt a⌝ ∗ cell_at (fun v => v) (g_edge_to g) (DictAt a) ∗
      Table a (vertices G) N ∗ EdgesAt G g T ∗ Colors G c g ∗ ⌜tabulates N (by_neighbor G)⌝).
    { destruct held; open NeighborsOrNone; try discriminate.
      - intros _. run. call (index_neighbors_spec G c g is_simple). intros. run. finish.
      - intros. run. finish. }
    intros a N has. rewrite (neighbors_looked_up N u v has). unfold Indexed, Neighbors.
    run. destruct (member_spec u (vertices G)); run.
    all: assert (built :
      [cell_at (fun v => v) (g_edge_to g) (DictAt a) ∗ Table a (vertices G) N] ⊢ Neighbors G g)
      by (flatten; unfold Neighbors; witness (DictAt a); cbn [NeighborsOrNone]; finish).
    all: exchange built; fold (Neighbors G g); finish; try easy. cbn. now destruct member.
Qed.

End Asking.
