#lang racket/base
;; Times PLT Redex on its own benchmark models, in processor time, and prints one JSON value.
;;   racket redex.rkt rate MODEL SECONDS
;;   racket redex.rkt hunt MODULE SEEDS BUDGET
(require json racket/list racket/match)

(define (provided module part name)
  (dynamic-require `(submod ,module generators ,part) name))

(define (now) (/ (current-process-milliseconds) 1000.0))

;; Well-typed terms a second from the typed-mod generator of the correct model. They are not even checked.
(define (rate model seconds)
  (define generators (string->symbol (format "redex/benchmark/models/~a/generators" model)))
  (define generate (dynamic-require `(submod ,generators typed-mod) 'generate))
  (random-seed 1)
  (generate)
  (define start (now))
  (let loop ([terms 0])
    (if (< (- (now) start) seconds)
        (loop (if (generate) (add1 terms) terms))
        (/ terms (- (now) start)))))

;; Whether a counterexample comes before the deadline.
(define (finds? module generator seed deadline)
  (define check (provided module 'check-mod 'check))
  (define generate ((provided module generator 'get-generator)))
  (random-seed seed)
  (let loop ()
    (and (< (now) deadline)
         (or (not (check (generate))) (loop)))))

;; Mean seconds to a counterexample when the seeds share one budget, or #f if none is found.
(define (screen module generator seeds budget)
  (provided module generator 'get-generator)
  (define start (now))
  (define found (for/sum ([seed seeds]) (if (finds? module generator (+ 1000 seed) (+ start budget)) 1 0)))
  (and (positive? found) (/ (- (now) start) found)))

;; The generator that screens best is timed on new seeds, each with the whole budget. A seed that finds nothing
;; counts as the budget, and so does a mutant on which no generator finds anything.
(define (hunt name seeds budget)
  (define module (string->symbol name))
  (provided module 'check-mod 'check)
  (define screened
    (for*/list ([generator '(adhoc-mod enum-mod ordered-mod typed-mod)]
                [mean (in-value (screen module generator seeds budget))]
                #:when mean)
      (cons generator mean)))
  (cond
    [(null? screened) (hasheq 'generator "none" 'seconds budget 'found 0)]
    [else
     (define best (car (argmin cdr screened)))
     (define start (now))
     (define found (for/sum ([seed seeds]) (if (finds? module best (add1 seed) (+ (now) budget)) 1 0)))
     (hasheq 'generator (symbol->string best) 'seconds (/ (- (now) start) seeds) 'found found)]))

(write-json
 (match (current-command-line-arguments)
   [(vector "rate" model seconds) (rate model (string->number seconds))]
   [(vector "hunt" module seeds budget)
    (hunt module (string->number seeds) (string->number budget))]))
