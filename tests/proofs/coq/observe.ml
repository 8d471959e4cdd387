(* Reads runs from stdin, and prints for each a line of JSON: its choices, then what it did.
   The first line lists the functions to watch. A run is four lines: "once" or "whole" and the
   task; the ends of the edges; the colors, with 0 for none; and the positions to choose. *)

open Observations
module List = Stdlib.List

let words () = List.filter (( <> ) "") (String.split_on_char ' ' (input_line stdin))
let numbers () = List.map int_of_string (words ())
let name text = name_of_bytes (List.of_seq (String.to_seq text))

let rec pairs = function u :: v :: rest -> (u, v) :: pairs rest | _ -> []

let rec print = function
  | Int n -> print_int n
  | Bool b -> print_string (string_of_bool b)
  | Text text -> Printf.printf "%S" (String.of_seq (List.to_seq (bytes_of_name text)))
  | Tuple items ->
      print_char '[';
      List.iteri (fun i item -> if i > 0 then print_char ','; print item) items;
      print_char ']'
  | _ -> print_string "null"

let () =
  let watched = List.map name (words ()) in
  print under_contract;
  print_newline ();
  try
    while true do
      let task = words () in
      let input = pairs (numbers ()) in
      let colors = List.map (fun c -> if c = 0 then None else Some c) (numbers ()) in
      let positions = Array.of_list (numbers ()) in
      let offered = ref [] in
      let choose turn asked options =
        let what = match asked with Pick what -> what | Draw what -> Tuple [ what ] in
        let known_by = function Int n -> Int n | fan -> field fan (name "center") in
        offered := Tuple [ what; Tuple (List.map known_by options) ] :: !offered;
        if turn < Array.length positions then positions.(turn) else 0
      in
      let once = List.hd task = "once" in
      let seen = observe choose max_int watched once (name (List.nth task 1)) input colors in
      print (Tuple [ Tuple (List.rev !offered); seen ]);
      print_newline ()
    done
  with End_of_file -> ()
