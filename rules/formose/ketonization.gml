# An enol gives its aldehyde or ketone: C=C-O-H -> H-C-C=O.
rule [
  ruleID "ketonization"
  left [
    edge [ source 1 target 2 label "=" ]     # Ca=Cb
    edge [ source 2 target 3 label "-" ]     # Cb-Ob
    edge [ source 3 target 4 label "-" ]     # Ob-Ha
  ]
  context [
    node [ id 1 label "C" ]                  # Ca
    node [ id 2 label "C" ]                  # Cb
    node [ id 3 label "O" ]                  # Ob
    node [ id 4 label "H" ]                  # Ha
  ]
  right [
    edge [ source 4 target 1 label "-" ]     # Ha-Ca
    edge [ source 1 target 2 label "-" ]     # Ca-Cb
    edge [ source 2 target 3 label "=" ]     # Cb=Ob
  ]
  # Cb has one oxygen, which rules out acids and esters.
  constrainAdj [ id 2 op "=" count 1 nodeLabels [ label "O" ] ]
]
