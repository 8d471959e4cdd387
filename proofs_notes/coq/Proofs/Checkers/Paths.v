(** * [paths.py]: maximal αβ-paths, and the ends of a component *)

From EdgeColor.Proofs.Checkers Require Export Coloring.
From EdgeColor.Theory.Checkers Require Export Paths.

Section Paths.
Context {G c T} {valid : indexes G c T} (g : graph_object) (α β : nat).
Local Set Default Proof Using "valid".

Notation State := (EdgesAt G g T).

(** After [edges_at.get(v, {})]. The last of the new facts gives the row back. *)
Ltac borrow_row v :=
  exchange (row_or_empty (g_edges_at g) (vertices G) T v); [exact (row_of_a_vertex v)|];
  let row := fresh "row" in let Rest := fresh "Rest" in intros row Rest ->.

Lemma leaves_by_row v e : leaves_by G c α β v e <->
  exists γ, In γ [α; β] /\ In γ (row_keys T v) /\ entry T v γ = e.
Proof.
  pose proof (has_colors v) as has. setoid_rewrite has. unfold leaves_by, two_colored, by_color.
  cbn.
  split; [intros [? []]; eauto 6|intros (γ & [<-|[<-|[]]] & []); auto].
Qed.

Lemma reaches_by_row u γ v : u <> v -> In γ (row_keys T u) ->
  In v (both_ends G (entry T u γ)) <-> other_end G (entry T u γ) u = v.
Proof.
  intros differ [at_u _]%row_has. split.
  - intros. destruct (incident_cases G (entry T u γ) u v); try congruence.
    apply incident_iff. eauto using incident_edge.
  - intros <-. now apply incident_iff, incident_other_end.
Qed.

Lemma joining_edges_spec P : NoDup P ->
  spec (Call "joining_edges" [graph_value G g; Int α; Int β; Tuple (map Int P)]) State
    (fun r => ∃ joined : bool, State ∗
       if joined then ∃ a es, ⌜r = ListAt a⌝ ∗ list_at Int a es ∗
                              ⌜length es = length P - 1⌝ ∗ ⌜along G c α β P es⌝
       else ∃ fields, ⌜r = Object "Flaw" None fields⌝ ∗ ⌜~ maximal_path G c α β P⌝).
Proof.
  intros distinct. enter. run.
  for_ Int (seq 1 (length P - 1)) (fun done (_ : unit) => ∃ es, list_at Int a_list es ∗
    ⌜length es = length done⌝ ∗ ⌜along G c α β P es⌝); [easy..| |].
  2: { intros es count edges. rewrite seq_length in count. run. witness true. finish. }
  intros done i todo split es count so_far.
  assert (i = S (length es) /\ i < length P) as [-> within].
  { apply (f_equal (@length _)) in split as size. rewrite seq_length, app_length in size.
    cbn in size.
    rewrite <- (nth_middle done todo i 0), <- split, seq_nth; lia. }
  run; [lia..|]. rewrite Nat.sub_succ, Nat.sub_0_r.
  set (u := nth (length es) P 0). set (v := nth (S (length es)) P 0).
  assert (differ : u <> v) by (intros same%NoDup_nth; trivial; lia).
  set (fits γ := In γ (row_keys T u) /\ In v (both_ends G (entry T u γ))).
  assert (longer : forall γ, In γ [α; β] -> fits γ -> along G c α β P (es ++ [entry T u γ])).
  { intros γ ? [].
    apply along_one_more; [easy|apply leaves_by_row; eauto|now apply reaches_by_row]. }
  assert (stuck : ~ fits α -> ~ fits β -> ~ maximal_path G c α β P).
  { intros no_α no_β (e & ? & far & ?)%(maximal_steps G c α β P (length es)); [|easy].
    destruct (proj1 (leaves_by_row u e)) as (γ & either & ? & <-); [easy|].
    apply reaches_by_row in far; trivial.
    destruct either as [<-|[<-|[]]]; unfold fits in *; tauto. }
  pose proof (row_entry_listed u) as listed. borrow_row u. intros back.
  run. branch; intros has_α; run; [auto|branch; intros by_α; run|].
  2, 3: branch; intros has_β; run; [auto|branch; intros by_β; run|].
  all: exchange back.
  1, 2, 5: finish; [rewrite !app_length; cbn; lia|apply longer; [cbn; auto|easy]].
  all: witness false; finish; apply stuck; now intros [].
Qed.

Lemma path_end_flaw_spec v own :
  spec (Call "path_end_flaw" [graph_value G g; Int α; Int β; Int v; maybe_int own]) State
    (fun r => ⌜verdict_on (stops_at G c α β v own) r⌝ ∗ State).
Proof.
  unfold stops_at. enter. run. borrow_row v. intros back. run.
  checking Int [α; β] (fun γ => In γ (row_keys T v) -> Some (entry T v γ) = own).
  - intros done γ todo either%current_member so_far. run. branch; intros there; [run|now passed].
    apply (wp_equal_maybe (Some _)). run. branch; intros is_own; [|now passed].
    run. exchange back. answer. intros stops. apply is_own, stops, leaves_by_row. eauto.
  - intros all. run. exchange back. answer. intros e (γ & ? & ? & <-)%leaves_by_row. auto.
Qed.

Lemma maximal_path_edges_spec P :
  spec (Call "maximal_path_edges" [graph_value G g; path_item α β P]) State
    (fun r => ⌜finds ListAt (is_color G α /\ is_color G β /\ maximal_path G c α β P) r⌝ ∗ State).
Proof.
  enter. run. checking Int [α; β] (is_color G).
  { intros done γ todo either%current_member so_far. unfold is_color. run.
    branch; intros low; run; [|branch; intros high; [|passed; lia]];
      answer; destruct either as [<-|[<-|[]]]; lia. }
  intros colors. run. branch; intros size.
  { answer. apply length_zero_iff_nil in size. now intros (_ & _ & ? & _). }
  run. call repeat_flaw_spec.
  intros [distinct|fields repeated]; [run|answer; now intros (_ & _ & _ & ? & _)].
  call joining_edges_spec.
  intros [|]; flatten; [intros a es -> count edges|intros fields -> ?; answer; tauto].
  pose proof (maximal_by_its_ends G c α β is_simple (proj1 is_partial_coloring) P es distinct
                ltac:(lia) edges) as by_ends.
  run.
  join (fun r => ⌜r = pair_value (maybe_int (own_edge es 0))
    (maybe_int (own_edge es (length es - 1)))⌝
                 ∗ State).
  { branch; intros some_edge; [|subst es; run; now finish].
    run; [destruct es; cbn; easy || lia|]. finish. rewrite last_is_nth. now destruct es. }
  assert (0 < length P /\ P <> []) as [] by (split; [lia|now intros ->]).
  run. call path_end_flaw_spec. intros [at_first|fields goes_on]; [run|answer; tauto].
  call path_end_flaw_spec. intros [at_last|fields goes_on]; answer; [|tauto].
  rewrite by_ends. auto 7 with datatypes.
Qed.

Lemma ends_of_component_spec start s old : closed G c α β old -> ~ In start old ->
  spec (Call "ends_of_component" [graph_value G g; Int α; Int β; Int start; SetAt s])
    (State ∗ set_at Int s old)
    (fun r => ∃ a found seen, ⌜r = ListAt a⌝ ∗ list_at Int a found ∗ set_at Int s seen ∗ State ∗
       ⌜forall v, In v seen <-> In v old \/ linked G c α β start v⌝ ∗
       ⌜forall z, In z found <-> linked G c α β start z /\ is_end G c α β z⌝).
Proof.
  intros shut new. enter. run. rename a_list into w, a_list0 into a.
  while_ (unseen G (old ++ [start]) + 1) (fun n (_ : unit) => ∃ seen visited waiting found,
    set_at Int s seen ∗ list_at Int w waiting ∗ list_at Int a found ∗
    ⌜searching G c α β start old seen visited waiting found⌝ ∗
      ⌜unseen G seen + length waiting <= n⌝);
    [apply search_begins|easy|].
  intros n seen visited waiting found search fuel. run. branch; intros some_left.
  2: { subst waiting. apply search_ends in search as []; [|easy..]. run. finish. }
  run. destruct (exists_last some_left) as (others & v & ->). rewrite removelast_last, last_last.
  assert (reached : linked G c α β start v) by (apply search; auto with datatypes).
  borrow_row v. intros back. run.
  join (fun b : bool => Row T v row ∗ Rest ∗ list_at Int w others ∗ set_at Int s seen ∗
    list_at Int a found ∗ ⌜b = true <-> is_end G c α β v⌝).
  { pose proof (row_lacks v α). pose proof (row_lacks v β). unfold is_end, terminal.
    branch; intros has_α; run; [|branch; intros has_β; run]; finish; rewrite ?Nat.eqb_eq; tauto. }
  intros at_end. run.
  join (fun _ : unit => ∃ found', Row T v row ∗ Rest ∗ list_at Int w others ∗ set_at Int s seen ∗
    list_at Int a found' ∗ ⌜forall z, In z found' <-> In z found \/ z = v /\ is_end G c α β z⌝).
  { destruct joined; run; finish; intros z; rewrite ?in_snoc;
      intuition (subst; intuition discriminate). }
  intros found' ends. run.
  (* The neighbors that have not been seen are added to the set and to the list. *)
  rewrite <- (app_nil_r seen), <- (app_nil_r others).
  for_ Int [α; β] (fun done (_ : unit) => ∃ more,
    set_at Int s (seen ++ more) ∗ list_at Int w (others ++ more) ∗
    ⌜newly_found G c α β start seen more⌝ ∗
    ⌜forall γ, In γ done -> In γ (row_keys T v) ->
      incl (both_ends G (entry T v γ)) (seen ++ more)⌝);
    [apply nothing_found|easy|..].
  - intros done γ todo either%current_member more so_far covered. run.
    branch; intros there; [|run; finish; now one_more]. run; [now apply row_entry_listed|].
    set (e := entry T v γ).
    assert (leaves_by G c α β v e) as [at_v colored] by (apply leaves_by_row; eauto).
    for_ Int (both_ends G e) (fun looked_at (_ : unit) => ∃ more',
      set_at Int s (seen ++ more') ∗ list_at Int w (others ++ more') ∗
      ⌜newly_found G c α β start seen more'⌝ ∗
        ⌜incl ((seen ++ more) ++ looked_at) (seen ++ more')⌝);
      [now rewrite app_nil_r|..].
    + intros looked_at x left an_end%current_member more' so_far' kept. run.
      assert (at_x : incident G e x) by (apply incident_iff; eauto using incident_edge).
      branch; intros unseen; run; rewrite <- ?app_assoc; finish.
      * apply one_more_found; eauto using incident_vertex.
        destruct (incident_cases G e v x at_v at_x) as [->| ->]; [easy|].
        apply (linked_further _ _ _ _ _ v); [easy|]. now exists e.
      * rewrite !app_assoc. auto with datatypes.
      * rewrite !app_assoc. apply incl_app; [easy|now intros ? [<-|[]]].
    + intros more' so_far' [kept both]%incl_app_inv. run. finish. one_more.
      intros δ ? ?. eapply incl_tran; eauto.
  - intros more new_ones covered. run. exchange back.
    witness (unseen G (seen ++ more) + length (others ++ more)). finish; [|easy|].
    + eapply search_goes_on; [exact search|easy| |easy]. intros x (e & at_v & <- & colored).
      destruct (proj1 (leaves_by_row v e)) as (γ & ? & ? & <-); [easy|].
      now apply (covered γ), incident_iff, incident_other_end.
    + destruct new_ones. rewrite app_length in *. cbn [length] in fuel. lia.
Qed.

End Paths.
