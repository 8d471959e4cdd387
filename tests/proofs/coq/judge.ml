(* Reads questions from stdin, one to a line, and prints true or false for each. A question is
   words: a number, "-" for None, or "(" and ")" around a tuple. *)

open Judgments
module List = Stdlib.List

let rec items found = function
  | [] -> (List.rev found, [])
  | ")" :: rest -> (List.rev found, rest)
  | "(" :: rest -> let inner, rest = items [] rest in items (Tuple inner :: found) rest
  | "-" :: rest -> items (Nothing :: found) rest
  | word :: rest -> items (Int (int_of_string word) :: found) rest

let () =
  try
    while true do
      let question, _ = items [] (String.split_on_char ' ' (input_line stdin)) in
      print_endline (string_of_bool (judge (List.hd question)))
    done
  with End_of_file -> ()
