# An enol adds to a carbonyl group: O=C + C=C-O-H -> H-O-C-C-C=O.
rule [
  ruleID "aldol"
  left [
    edge [ source 1 target 2 label "=" ]     # Ca=Cb
    edge [ source 2 target 4 label "-" ]     # Cb-Ob
    edge [ source 4 target 6 label "-" ]     # Ob-Hb
    edge [ source 3 target 5 label "=" ]     # Cc=Oc
  ]
  context [
    node [ id 1 label "C" ]                  # Ca
    node [ id 2 label "C" ]                  # Cb
    node [ id 3 label "C" ]                  # Cc
    node [ id 4 label "O" ]                  # Ob
    node [ id 5 label "O" ]                  # Oc
    node [ id 6 label "H" ]                  # Hb
  ]
  right [
    edge [ source 6 target 5 label "-" ]     # Hb-Oc
    edge [ source 5 target 3 label "-" ]     # Oc-Cc
    edge [ source 3 target 1 label "-" ]     # Cc-Ca
    edge [ source 1 target 2 label "-" ]     # Ca-Cb
    edge [ source 2 target 4 label "=" ]     # Cb=Ob
  ]
  # Cb has one oxygen, which rules out acids and esters.
  constrainAdj [ id 2 op "=" count 1 nodeLabels [ label "O" ] ]
  # So has Cc.
  constrainAdj [ id 3 op "=" count 1 nodeLabels [ label "O" ] ]
]
