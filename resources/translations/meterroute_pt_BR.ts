<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR">
<context>
    <name></name>
    <message>
        <source>{path} is a map, not a district. Import it first.</source>
        <translation>{path} é um mapa, não um setor. Importe-o primeiro.</translation>
    </message>
    <message>
        <source>There is no meter {id}. Give its id as the list has it.</source>
        <translation>Não existe o medidor {id}. Informe o código como está na lista.</translation>
    </message>
    <message>
        <source>There is no travel mode {name}. Choose foot or vehicle.</source>
        <translation>Não existe o modo de locomoção {name}. Escolha foot ou vehicle.</translation>
    </message>
    <message>
        <source>A solve from the current routes needs a number of readers, or takes the list&apos;s.</source>
        <translation>Um cálculo a partir das rotas atuais precisa de um número de leituristas, ou usa o da lista.</translation>
    </message>
    <message>
        <source>A benchmark has no streets to cross. Leave out the time for crossing.</source>
        <translation>Um benchmark não tem ruas para atravessar. Omita o tempo de travessia.</translation>
    </message>
    <message>
        <source>The district has no depot yet. Give its longitude and latitude.</source>
        <translation>O setor ainda não tem base. Informe a longitude e a latitude dela.</translation>
    </message>
    <message>
        <source>A benchmark has no longitudes and latitudes. Leave them out.</source>
        <translation>Um benchmark não tem longitudes nem latitudes. Deixe-as de fora.</translation>
    </message>
    <message>
        <source>{longitude}, {latitude} is far from every street. Give the longitude first, then the latitude.</source>
        <translation>{longitude}, {latitude} fica longe de todas as ruas. Informe primeiro a longitude e depois a latitude.</translation>
    </message>
    <message>
        <source>{path} differs from the published {name}. Use another copy.</source>
        <translation>{path} é diferente da versão publicada de {name}. Use outra cópia.</translation>
    </message>
    <message>
        <source>There is no public benchmark instance named {name}.</source>
        <translation>Não existe instância pública de benchmark com o nome {name}.</translation>
    </message>
    <message>
        <source>{folder} holds no file {name}. Choose the folder that holds it, or none to download it.</source>
        <translation>A pasta {folder} não contém o arquivo {name}. Escolha a pasta onde ele está, ou nenhuma, para baixá-lo.</translation>
    </message>
    <message>
        <source>{name} could not be downloaded from {url} into {folder}. Check the network, or choose a folder that holds a copy.</source>
        <translation>Não foi possível baixar {name} de {url} para {folder}. Verifique a rede ou escolha uma pasta que tenha uma cópia.</translation>
    </message>
    <message>
        <source>The download of {name} from {url} is not the published file. Try again, or choose a folder that holds a copy.</source>
        <translation>O arquivo {name} baixado de {url} não é o publicado. Tente de novo ou escolha uma pasta que tenha uma cópia.</translation>
    </message>
    <message>
        <source>There is no suite {name}. Choose one of {names}, or give a folder of benchmark files.</source>
        <translation>Não existe o conjunto {name}. Escolha entre {names} ou informe uma pasta com arquivos de benchmark.</translation>
    </message>
    <message>
        <source>The plan is out of date</source>
        <translation>O plano está desatualizado</translation>
    </message>
    <message>
        <source>Laying out the network</source>
        <translation>Montando o desenho da rede</translation>
    </message>
    <message>
        <source>Moved to another route</source>
        <translation>Mudou de rota</translation>
    </message>
    <message>
        <source>To be read, in no route</source>
        <translation>A ler, sem rota</translation>
    </message>
    <message>
        <source>To be read</source>
        <translation>A ler</translation>
    </message>
    <message>
        <source>On foot from the vehicle</source>
        <translation>A pé, a partir do veículo</translation>
    </message>
    <message>
        <source>Not to be read</source>
        <translation>Sem leitura</translation>
    </message>
    <message>
        <source>No walking, or outside</source>
        <translation>Vedada a pé, ou fora do setor</translation>
    </message>
    <message>
        <source>No driving, or outside</source>
        <translation>Vedada a veículos, ou fora do setor</translation>
    </message>
    <message>
        <source>Cut off from the rest</source>
        <translation>Isolado do restante</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Interditado</translation>
    </message>
    <message>
        <source>Pinned to its route</source>
        <translation>Fixado na rota</translation>
    </message>
    <message>
        <source>Depot</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Medidor</translation>
    </message>
    <message>
        <source>Doubtful meter</source>
        <translation>Medidor duvidoso</translation>
    </message>
    <message>
        <source>Unmatched meter</source>
        <translation>Medidor não localizado</translation>
    </message>
    <message>
        <source>Meter out of range</source>
        <translation>Medidor fora de alcance</translation>
    </message>
    <message>
        <source>One way</source>
        <translation>Mão única</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Com leitura</translation>
    </message>
    <message>
        <source>Walk without reading</source>
        <translation>Percurso sem leitura</translation>
    </message>
    <message>
        <source>Other routes, paler</source>
        <translation>Outras rotas, em cor fraca</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Início</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fim</translation>
    </message>
    <message>
        <source>Day {day}</source>
        <translation>Dia {day}</translation>
    </message>
    <message>
        <source>Numbers are day/reader</source>
        <translation>Números: dia/leiturista</translation>
    </message>
    <message>
        <source>Numbers are day/route</source>
        <translation>Números: dia/rota</translation>
    </message>
    <message>
        <source>Route sheets (PDF)</source>
        <translation>Folhas de rota (PDF)</translation>
    </message>
    <message>
        <source>Steps of each route (CSV)</source>
        <translation>Passos de cada rota (CSV)</translation>
    </message>
    <message>
        <source>Reading order for billing (CSV)</source>
        <translation>Ordem de leitura (CSV)</translation>
    </message>
    <message>
        <source>Your meter list, with the new routes</source>
        <translation>Sua lista, com as novas rotas</translation>
    </message>
    <message>
        <source>Customers whose day changes (CSV)</source>
        <translation>Clientes que mudam de dia (CSV)</translation>
    </message>
    <message>
        <source>Report for the manager (PDF)</source>
        <translation>Relatório para a gerência (PDF)</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Planilha do Excel</translation>
    </message>
    <message>
        <source>Tracks for a phone (GPX)</source>
        <translation>Trajetos para o celular (GPX)</translation>
    </message>
    <message>
        <source>Routes for GIS (GeoJSON)</source>
        <translation>Rotas para SIG (GeoJSON)</translation>
    </message>
    <message>
        <source>Routes, streets and meters (GeoPackage)</source>
        <translation>Rotas, ruas e medidores (GeoPackage)</translation>
    </message>
    <message>
        <source>Streets (GeoJSON)</source>
        <translation>Ruas (GeoJSON)</translation>
    </message>
    <message>
        <source>Plan for scripts (JSON)</source>
        <translation>Plano para scripts (JSON)</translation>
    </message>
    <message>
        <source>There is no format {name}. Choose one of {names}.</source>
        <translation>Não existe o formato {name}. Escolha entre {names}.</translation>
    </message>
    <message>
        <source>{name} is a benchmark, with no map and no meters. Export it as pdf, csv, xlsx or plan.</source>
        <translation>{name} é um benchmark, sem mapa nem medidores. Exporte-o como pdf, csv, xlsx ou plan.</translation>
    </message>
    <message>
        <source>{name} has no meter list. Load one, then solve again.</source>
        <translation>{name} não tem lista de medidores. Carregue uma e calcule de novo.</translation>
    </message>
    <message>
        <source>{name} has no current routes. Load a meter list with a column of cycles or of routes.</source>
        <translation>{name} não tem rotas atuais. Carregue uma lista de medidores com uma coluna de ciclos ou de rotas.</translation>
    </message>
    <message>
        <source>The folder {path} cannot be made: {cause}. Choose another folder.</source>
        <translation>Não foi possível criar a pasta {path}: {cause}. Escolha outra pasta.</translation>
    </message>
    <message>
        <source>{name} has no plan yet. Solve it first.</source>
        <translation>{name} ainda não tem plano. Calcule as rotas primeiro.</translation>
    </message>
    <message>
        <source>{path} is the name of a district. Give the export another name.</source>
        <translation>{path} é o nome de um setor. Dê outro nome ao arquivo exportado.</translation>
    </message>
    <message>
        <source>The plan of {name} is not valid: {fault}. Solve again.</source>
        <translation>O plano de {name} não é válido: {fault}. Calcule de novo.</translation>
    </message>
    <message>
        <source>The plan of {name} is out of date: the district has changed since it was made. Solve again, or allow the export of an out-of-date plan.</source>
        <translation>O plano de {name} está desatualizado: o setor mudou depois que ele foi feito. Calcule de novo ou permita a exportação de um plano desatualizado.</translation>
    </message>
    <message>
        <source>The plan of {name} no longer fits its streets. Solve again.</source>
        <translation>O plano de {name} não corresponde mais às ruas. Calcule de novo.</translation>
    </message>
    <message>
        <source>No route is chosen. Choose at least one.</source>
        <translation>Nenhuma rota foi escolhida. Escolha pelo menos uma.</translation>
    </message>
    <message>
        <source>The plan has no route for reader {reader} on day {day}. Choose among its routes.</source>
        <translation>O plano não tem rota para o leiturista {reader} no dia {day}. Escolha entre as rotas do plano.</translation>
    </message>
    <message>
        <source>Writing the layer {name}</source>
        <translation>Gravando a camada {name}</translation>
    </message>
    <message>
        <source>A small device holds {most} waypoints, so only the starts of the parts have one.</source>
        <translation>Um aparelho pequeno comporta {most} pontos, por isso só o início de cada parte tem um.</translation>
    </message>
    <message>
        <source>A small device holds {most} waypoints, so later parts have none. Export fewer routes.</source>
        <translation>Um aparelho pequeno comporta {most} pontos, por isso as últimas partes ficam sem. Exporte menos rotas.</translation>
    </message>
    <message>
        <source>Drop-off</source>
        <translation>Desembarque</translation>
    </message>
    <message>
        <source>Pick-up</source>
        <translation>Embarque</translation>
    </message>
    <message>
        <source>Meter {sequence}: {id}</source>
        <translation>Medidor {sequence}: {id}</translation>
    </message>
    <message>
        <source>Writing route {number} of {count}</source>
        <translation>Gravando a rota {number} de {count}</translation>
    </message>
    <message>
        <source>Out of date: the district has changed since this plan was made.</source>
        <translation>Desatualizado: o setor mudou depois que este plano foi feito.</translation>
    </message>
    <message>
        <source>1 page for 1 route.</source>
        <translation>1 página para 1 rota.</translation>
    </message>
    <message>
        <source>{pages} pages for 1 route.</source>
        <translation>{pages} páginas para 1 rota.</translation>
    </message>
    <message>
        <source>{pages} pages for {routes} routes.</source>
        <translation>{pages} páginas para {routes} rotas.</translation>
    </message>
    <message>
        <source>There is no paper size {name}. Choose a4 or letter.</source>
        <translation>Não existe o tamanho de papel {name}. Escolha a4 ou letter.</translation>
    </message>
    <message>
        <source>There is no layout {name}. Choose compact, standard or detailed.</source>
        <translation>Não existe o leiaute {name}. Escolha compact, standard ou detailed.</translation>
    </message>
    <message>
        <source>The cost of an hour is {value}. Give 0 or more.</source>
        <translation>O custo da hora é {value}. Informe 0 ou mais.</translation>
    </message>
    <message>
        <source>The meters are read {value} times a year. Give a value from 1 to 366.</source>
        <translation>Os medidores são lidos {value} vezes por ano. Informe um valor de 1 a 366.</translation>
    </message>
    <message>
        <source>Laying out the sheets</source>
        <translation>Montando as folhas</translation>
    </message>
    <message>
        <source>Route sheets</source>
        <translation>Folhas de rota</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Passo</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Instrução</translation>
    </message>
    <message>
        <source>From / to</source>
        <translation>De / até</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Extensão</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>Min</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Wait for the pick-up</source>
        <translation>Aguarde o transporte</translation>
    </message>
    <message>
        <source>End of the route</source>
        <translation>Fim da rota</translation>
    </message>
    <message>
        <source>Back at the depot</source>
        <translation>De volta à base</translation>
    </message>
    <message>
        <source>Break of {duration}</source>
        <translation>Intervalo de {duration}</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Ordem</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Endereço</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Lado</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Observações</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Leitura</translation>
    </message>
    <message>
        <source>left</source>
        <translation>esq.</translation>
    </message>
    <message>
        <source>right</source>
        <translation>dir.</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
    <message>
        <source>So far</source>
        <translation>Acumulado</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Visão geral</translation>
    </message>
    <message>
        <source>{chosen} of {count}</source>
        <translation>{chosen} de {count}</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Rotas</translation>
    </message>
    <message>
        <source>Deadhead</source>
        <translation>Sem leitura</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Limite inferior</translation>
    </message>
    <message>
        <source>Meters</source>
        <translation>Medidores</translation>
    </message>
    <message>
        <source>Total time</source>
        <translation>Tempo total</translation>
    </message>
    <message>
        <source>Longest route</source>
        <translation>Rota mais longa</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distância</translation>
    </message>
    <message>
        <source>Away: {routes}.</source>
        <translation>Ausência: {routes}.</translation>
    </message>
    <message>
        <source>Covered by: {routes}.</source>
        <translation>Cobertura: {routes}.</translation>
    </message>
    <message>
        <source>Meters that are on no route: {count}. The Excel workbook lists them.</source>
        <translation>Medidores sem rota: {count}. A lista está na planilha do Excel.</translation>
    </message>
    <message>
        <source>On no route: {meters}</source>
        <translation>Fora de qualquer rota: {meters}</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Rota</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>Leiturista</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demanda</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Van</source>
        <translation>Van</translation>
    </message>
    <message>
        <source>Van stop</source>
        <translation>Parada da van</translation>
    </message>
    <message>
        <source>Read on other sheets</source>
        <translation>Leitura em outras folhas</translation>
    </message>
    <message>
        <source>North</source>
        <translation>Norte</translation>
    </message>
    <message>
        <source>Map and directions</source>
        <translation>Mapa e roteiro</translation>
    </message>
    <message>
        <source>The whole route</source>
        <translation>A rota inteira</translation>
    </message>
    <message>
        <source>Meters in walking order</source>
        <translation>Medidores na ordem do percurso</translation>
    </message>
    <message>
        <source>Meters in driving order</source>
        <translation>Medidores na ordem do trajeto</translation>
    </message>
    <message>
        <source>map on page 1</source>
        <translation>mapa na página 1</translation>
    </message>
    <message>
        <source>{route} has too many steps for one sheet, and its type is tiny. Use the standard layout.</source>
        <translation>{route} tem passos demais para uma folha, e a letra fica minúscula. Use o leiaute padrão.</translation>
    </message>
    <message>
        <source>Step {first} of {count}</source>
        <translation>Passo {first} de {count}</translation>
    </message>
    <message>
        <source>Steps {first} to {last} of {count}</source>
        <translation>Passos {first} a {last} de {count}</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Passos</translation>
    </message>
    <message>
        <source>Includes cover for: {routes}.</source>
        <translation>Inclui a cobertura de: {routes}.</translation>
    </message>
    <message>
        <source>This route is longer than the shift of {shift}.</source>
        <translation>Esta rota passa da jornada de {shift}.</translation>
    </message>
    <message>
        <source>Turn restrictions are unknown: obey the signs.</source>
        <translation>As conversões proibidas são desconhecidas: obedeça à sinalização.</translation>
    </message>
    <message>
        <source>Drop-off at {clock}</source>
        <translation>Desembarque às {clock}</translation>
    </message>
    <message>
        <source>Pick-up at about {clock}</source>
        <translation>Embarque por volta das {clock}</translation>
    </message>
    <message>
        <source>Drop-off. The route starts at {clock}</source>
        <translation>Desembarque. A rota começa às {clock}</translation>
    </message>
    <message>
        <source>Pick-up. The route ends at about {clock}</source>
        <translation>Embarque. A rota termina por volta das {clock}</translation>
    </message>
    <message>
        <source>Start at {clock}</source>
        <translation>Início às {clock}</translation>
    </message>
    <message>
        <source>End at about {clock}</source>
        <translation>Fim por volta das {clock}</translation>
    </message>
    <message>
        <source>Leave the depot at {clock}</source>
        <translation>Saída da base às {clock}</translation>
    </message>
    <message>
        <source>Break at</source>
        <translation>Intervalo às</translation>
    </message>
    <message>
        <source>Back at the depot at about {clock}</source>
        <translation>Retorno à base por volta das {clock}</translation>
    </message>
    <message>
        <source>Writing the streets</source>
        <translation>Gravando as ruas</translation>
    </message>
    <message>
        <source>No route reads its segment.</source>
        <translation>Nenhuma rota lê o trecho dele.</translation>
    </message>
    <message>
        <source>Packing the workbook</source>
        <translation>Finalizando a planilha</translation>
    </message>
    <message>
        <source>Directions</source>
        <translation>Roteiro</translation>
    </message>
    <message>
        <source>On no route</source>
        <translation>Sem rota</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Mudanças</translation>
    </message>
    <message>
        <source>Writing the sheet {name}</source>
        <translation>Gravando a aba {name}</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos os arquivos</translation>
    </message>
    <message>
        <source>{name} already exists. Replace it?</source>
        <translation>{name} já existe. Deseja substituí-lo?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Substituir</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Datas</translation>
    </message>
    <message>
        <source>Day {number}</source>
        <translation>Dia {number}</translation>
    </message>
    <message>
        <source>{count} routes</source>
        <translation>{count} rotas</translation>
    </message>
    <message>
        <source>Show the folder</source>
        <translation>Mostrar a pasta</translation>
    </message>
    <message>
        <source>Saved {name}.</source>
        <translation>{name} foi salvo.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Saved {count} files in {folder}.</source>
        <translation>{count} arquivos salvos em {folder}.</translation>
    </message>
    <message>
        <source>Compare crews</source>
        <translation>Comparar equipes</translation>
    </message>
    <message>
        <source>Use this crew and plan</source>
        <translation>Usar esta equipe e este plano</translation>
    </message>
    <message>
        <source>Give two numbers in degrees, such as 49.98123, 11.57456.</source>
        <translation>Informe dois números em graus, como -30.03462, -51.21766.</translation>
    </message>
    <message>
        <source>That point is far from the district. Check the numbers and their signs.</source>
        <translation>Esse ponto fica longe do setor. Confira os números e os sinais.</translation>
    </message>
    <message>
        <source>Download streets</source>
        <translation>Baixar ruas</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Baixar</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Imprimir</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Imprimir…</translation>
    </message>
    <message>
        <source>Streets that people live along</source>
        <translation>Ruas com moradores</translation>
    </message>
    <message>
        <source>Every street and path</source>
        <translation>Todas as ruas e caminhos</translation>
    </message>
    <message>
        <source>None: I will mark them myself</source>
        <translation>Nenhuma: eu marco depois</translation>
    </message>
    <message>
        <source>You can change this on the map, and a meter list replaces it</source>
        <translation>Você pode mudar isso no mapa, e uma lista de medidores substitui a marcação</translation>
    </message>
    <message>
        <source>west, south, east, north</source>
        <translation>oeste, sul, leste, norte</translation>
    </message>
    <message>
        <source>In degrees, such as 7.41, 43.72, 7.44, 43.75</source>
        <translation>Em graus, como -51.23, -30.05, -51.20, -30.03</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>segundos</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>minutos</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>horas</translation>
    </message>
    <message>
        <source>Western</source>
        <translation>Ocidental</translation>
    </message>
    <message>
        <source>Western, DOS</source>
        <translation>Ocidental, DOS</translation>
    </message>
    <message>
        <source>Western, old Mac</source>
        <translation>Ocidental, Mac antigo</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Europa Central</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>Báltico</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Cirílico</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Grego</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Turco</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>Hebraico</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Árabe</translation>
    </message>
    <message>
        <source>Thai</source>
        <translation>Tailandês</translation>
    </message>
    <message>
        <source>Vietnamese</source>
        <translation>Vietnamita</translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation>Chinês simplificado</translation>
    </message>
    <message>
        <source>Traditional Chinese</source>
        <translation>Chinês tradicional</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japonês</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Coreano</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Change it if letters look wrong</source>
        <translation>Altere se as letras parecerem erradas</translation>
    </message>
    <message>
        <source>Import a map</source>
        <translation>Importar um mapa</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Load the meter list</source>
        <translation>Carregar a lista de medidores</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Carregar</translation>
    </message>
    <message>
        <source>Readers&apos; names</source>
        <translation>Nomes dos leituristas</translation>
    </message>
    <message>
        <source>Reading time</source>
        <translation>Tempo de leitura</translation>
    </message>
    <message>
        <source>⚠ over shift</source>
        <translation>⚠ passa da jornada</translation>
    </message>
    <message>
        <source>reads here now</source>
        <translation>lê aqui hoje</translation>
    </message>
    <message>
        <source>reads most of these</source>
        <translation>lê a maioria destes</translation>
    </message>
    <message>
        <source>reads some of these</source>
        <translation>lê alguns destes</translation>
    </message>
    <message>
        <source>next door</source>
        <translation>rota vizinha</translation>
    </message>
    <message>
        <source>another day</source>
        <translation>outro dia</translation>
    </message>
    <message>
        <source>The nearest routes show their time now and after the move.</source>
        <translation>As rotas mais próximas mostram o tempo de agora e o de depois da mudança.</translation>
    </message>
    <message>
        <source>Trying the nearest routes</source>
        <translation>Testando as rotas mais próximas</translation>
    </message>
    <message>
        <source>Something went wrong inside meterroute, and the last action did not finish. Your work is kept.</source>
        <translation>Ocorreu um erro interno no meterroute, e a última ação não foi concluída. Seu trabalho está preservado.</translation>
    </message>
    <message>
        <source>If you report this, please send the file {path}.</source>
        <translation>Se for relatar o problema, envie o arquivo {path}.</translation>
    </message>
    <message>
        <source>Open the log</source>
        <translation>Abrir o log</translation>
    </message>
    <message>
        <source>1. Streets. Import a map, or download the streets of a place. Mark those that must be read.</source>
        <translation>1. Ruas. Importe um mapa ou baixe as ruas de um lugar. Marque as que precisam de leitura.</translation>
    </message>
    <message>
        <source>2. Meters. If you have a meter list, load it. It marks the streets and sets their reading times.</source>
        <translation>2. Medidores. Se tiver uma lista de medidores, carregue-a. Ela marca as ruas e define os tempos de leitura.</translation>
    </message>
    <message>
        <source>3. Crew. Say how many readers, days and hours there are, and whether they walk or drive.</source>
        <translation>3. Equipe. Informe quantos leituristas, dias e horas há, e se vão a pé ou de veículo.</translation>
    </message>
    <message>
        <source>4. Solve. Stop when the routes are good enough. Move, pin or lock what only you know.</source>
        <translation>4. Calcular. Pare quando as rotas estiverem boas. Mova, fixe ou trave o que só você sabe.</translation>
    </message>
    <message>
        <source>5. Export. Print a sheet for each reader, and send the reading order to billing.</source>
        <translation>5. Exportar. Imprima uma folha para cada leiturista e envie a ordem de leitura ao faturamento.</translation>
    </message>
    <message>
        <source>If the meter list names today&apos;s routes, the Plan menu compares and improves them.</source>
        <translation>Se a lista de medidores traz as rotas atuais, o menu Plano as compara e melhora.</translation>
    </message>
    <message>
        <source>Next month, open the same district, load the new meter list and choose Re-plan.</source>
        <translation>No mês seguinte, abra o mesmo setor, carregue a nova lista de medidores e escolha Replanejar.</translation>
    </message>
    <message>
        <source>On the map, the wheel zooms and dragging pans. Shift-click adds to the selection.</source>
        <translation>No mapa, gire a roda do mouse para dar zoom e arraste para mover. Shift+clique acrescenta à seleção.</translation>
    </message>
    <message>
        <source>Click a meter to see its row, then drag it to move it. The Streets menu corrects the map, and the View menu puts an aerial photo behind it.</source>
        <translation>Clique em um medidor para ver sua linha e depois arraste-o para movê-lo. O menu Ruas corrige o mapa, e o menu Exibir põe uma foto aérea ao fundo.</translation>
    </message>
    <message>
        <source>A segment is a street between two junctions. Deadhead is walking a segment without reading it.</source>
        <translation>Trecho é a parte de uma rua entre dois cruzamentos. Percurso sem leitura é passar por um trecho sem lê-lo.</translation>
    </message>
    <message>
        <source>Go to a step</source>
        <translation>Ir a uma etapa</translation>
    </message>
    <message>
        <source>Clear the selection, then the route</source>
        <translation>Limpar a seleção e, depois, a rota</translation>
    </message>
    <message>
        <source>Read a street of the directions earlier or later</source>
        <translation>Ler uma rua do roteiro antes ou depois</translation>
    </message>
    <message>
        <source>To do this</source>
        <translation>Para</translation>
    </message>
    <message>
        <source>Press</source>
        <translation>Tecle</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Atalhos de teclado</translation>
    </message>
    <message>
        <source>Plans the routes of a utility&apos;s meter readers. Free software, under the MIT licence.</source>
        <translation>Planeja as rotas dos leituristas de uma concessionária. Software livre, sob a licença MIT.</translation>
    </message>
    <message>
        <source>Maps from OpenStreetMap are © OpenStreetMap contributors, under the ODbL.</source>
        <translation>Os mapas do OpenStreetMap são © colaboradores do OpenStreetMap, sob a licença ODbL.</translation>
    </message>
    <message>
        <source>The window uses Qt, under the LGPL, and Material Design Icons.</source>
        <translation>A janela usa o Qt, sob a LGPL, e os Material Design Icons.</translation>
    </message>
    <message>
        <source>Waiting for the first plan…</source>
        <translation>Aguardando o primeiro plano…</translation>
    </message>
    <message>
        <source>Choose a case and two or more methods.</source>
        <translation>Escolha um caso e dois ou mais métodos.</translation>
    </message>
    <message>
        <source>the papers&apos; best</source>
        <translation>melhor dos artigos</translation>
    </message>
    <message>
        <source>optimum, from {source}</source>
        <translation>ótimo, de {source}</translation>
    </message>
    <message>
        <source>best known, from {source}</source>
        <translation>melhor conhecido, de {source}</translation>
    </message>
    <message>
        <source>proven lower bound</source>
        <translation>limite inferior provado</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Cost of the best plan</source>
        <translation>Custo do melhor plano</translation>
    </message>
    <message>
        <source>Pinned to {route}</source>
        <translation>Fixado na rota de {route}</translation>
    </message>
    <message>
        <source>Meter {id}</source>
        <translation>Medidor {id}</translation>
    </message>
    <message>
        <source>{count} meters</source>
        <translation>{count} medidores</translation>
    </message>
    <message>
        <source>Unnamed street</source>
        <translation>Rua sem nome</translation>
    </message>
    <message>
        <source>{street}, left side</source>
        <translation>{street}, lado esquerdo</translation>
    </message>
    <message>
        <source>{street}, right side</source>
        <translation>{street}, lado direito</translation>
    </message>
    <message>
        <source>{length}, not to be read</source>
        <translation>{length}, sem leitura</translation>
    </message>
    <message>
        <source>{length}, {time} of reading</source>
        <translation>{length}, {time} de leitura</translation>
    </message>
    <message>
        <source>Segment {id}, from {tail} to {head}</source>
        <translation>Trecho {id}, de {tail} a {head}</translation>
    </message>
    <message>
        <source>Cost {cost}, not required</source>
        <translation>Custo {cost}, sem leitura</translation>
    </message>
    <message>
        <source>Cost {cost}, demand {demand}</source>
        <translation>Custo {cost}, demanda {demand}</translation>
    </message>
    <message>
        <source>The map cannot be saved as {name}. Give a name that ends in .png or .svg.</source>
        <translation>Não é possível salvar o mapa como {name}. Dê um nome terminado em .png ou .svg.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Segments selected: {count}</source>
        <translation>Trechos selecionados: {count}</translation>
    </message>
    <message>
        <source>({count} required)</source>
        <translation>({count} a ler)</translation>
    </message>
    <message>
        <source>{time} of reading</source>
        <translation>{time} de leitura</translation>
    </message>
    <message>
        <source>Meters: {count}</source>
        <translation>Medidores: {count}</translation>
    </message>
    <message>
        <source>min per mile</source>
        <translation>min por milha</translation>
    </message>
    <message>
        <source>min per km</source>
        <translation>min por km</translation>
    </message>
    <message>
        <source>Trunk road</source>
        <translation>Via expressa</translation>
    </message>
    <message>
        <source>Primary road</source>
        <translation>Via primária</translation>
    </message>
    <message>
        <source>Secondary road</source>
        <translation>Via secundária</translation>
    </message>
    <message>
        <source>Tertiary road</source>
        <translation>Via terciária</translation>
    </message>
    <message>
        <source>Minor road</source>
        <translation>Via local</translation>
    </message>
    <message>
        <source>Residential street</source>
        <translation>Rua residencial</translation>
    </message>
    <message>
        <source>Living street</source>
        <translation>Rua compartilhada</translation>
    </message>
    <message>
        <source>Pedestrian street</source>
        <translation>Calçadão</translation>
    </message>
    <message>
        <source>Service road</source>
        <translation>Via de serviço</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Estrada rural</translation>
    </message>
    <message>
        <source>Footpath</source>
        <translation>Passagem de pedestres</translation>
    </message>
    <message>
        <source>Stairs</source>
        <translation>Escadaria</translation>
    </message>
    <message>
        <source>This plan is optimal: no plan costs less.</source>
        <translation>Este plano é ótimo: nenhum outro custa menos.</translation>
    </message>
    <message>
        <source>Meters that are on no route: {count}. Nobody is sent to them, and the reading order omits them.</source>
        <translation>Medidores fora de qualquer rota: {count}. Ninguém é enviado a eles, e ficam fora da ordem de leitura.</translation>
    </message>
    <message>
        <source>Meters that may be in the wrong place: {count}. Check them in step 2.</source>
        <translation>Medidores que podem estar no lugar errado: {count}. Confira-os na etapa 2.</translation>
    </message>
    <message>
        <source>The papers&apos; best: {cost}.</source>
        <translation>Melhor dos artigos: {cost}.</translation>
    </message>
    <message>
        <source>Optimum, from {source}: {cost}.</source>
        <translation>Ótimo, de {source}: {cost}.</translation>
    </message>
    <message>
        <source>Best known, from {source}: {cost}.</source>
        <translation>Melhor conhecido, de {source}: {cost}.</translation>
    </message>
    <message>
        <source>Our cost: {cost}.</source>
        <translation>Nosso custo: {cost}.</translation>
    </message>
    <message>
        <source>This plan is optimal: no plan takes less time.</source>
        <translation>Este plano é ótimo: nenhum plano leva menos tempo.</translation>
    </message>
    <message>
        <source>The cost is at most {cost} above the best possible.</source>
        <translation>O custo está no máximo {cost} acima do melhor possível.</translation>
    </message>
    <message>
        <source>No plan can save more than {time}, over all routes together.</source>
        <translation>Nenhum plano pode economizar mais que {time}, somadas todas as rotas.</translation>
    </message>
    <message>
        <source>Tidy, even routes cost no extra time here.</source>
        <translation>Aqui, rotas organizadas e equilibradas não custam tempo extra.</translation>
    </message>
    <message>
        <source>Tidy, even routes cost {time} more than the shortest plan found.</source>
        <translation>Rotas organizadas e equilibradas custam {time} a mais que o plano mais curto encontrado.</translation>
    </message>
    <message>
        <source>{file} has no streets that can be walked. Use a map that includes the roads.</source>
        <translation>{file} não tem ruas por onde se possa andar. Use um mapa que inclua as vias.</translation>
    </message>
    <message>
        <source>{file} has no streets inside {area}. Check the area; a box is west,south,east,north.</source>
        <translation>{file} não tem ruas dentro de {area}. Confira a área; um retângulo é oeste,sul,leste,norte.</translation>
    </message>
    <message>
        <source>{file} has no streets inside {area}. Longitude comes before latitude: try {hint}.</source>
        <translation>{file} não tem ruas dentro de {area}. A longitude vem antes da latitude: tente {hint}.</translation>
    </message>
    <message>
        <source>{file} has no streets inside {area}. Choose an area within {hint} (west,south,east,north).</source>
        <translation>{file} não tem ruas dentro de {area}. Escolha uma área dentro de {hint} (oeste,sul,leste,norte).</translation>
    </message>
    <message>
        <source>Line {line} of {path} cannot be read: “{text}”. Each cost and demand must be a number, zero or more; correct the line, or get the file again.</source>
        <translation>Não foi possível ler a linha {line} de {path}: “{text}”. Cada custo e cada demanda deve ser um número, zero ou maior; corrija a linha ou obtenha o arquivo de novo.</translation>
    </message>
    <message>
        <source>{path} is not a benchmark file. Choose a district (.mroute), or an instance such as gdb1.dat.</source>
        <translation>{path} não é um arquivo de benchmark. Escolha um setor (.mroute) ou uma instância como gdb1.dat.</translation>
    </message>
    <message>
        <source>{path} is cut short or edited: its header announces {claimed} segments, {claimed_required} of them required, but it lists {count} and {required}. Get the file again, or correct it.</source>
        <translation>{path} está incompleto ou foi editado: o cabeçalho declara {claimed} trechos, {claimed_required} deles a ler, mas o arquivo lista {count} e {required}. Obtenha o arquivo de novo ou corrija-o.</translation>
    </message>
    <message>
        <source>{path} has no {key} line, and may be cut short. Add it, or get the file again.</source>
        <translation>{path} não tem a linha {key} e pode estar incompleto. Acrescente-a ou obtenha o arquivo de novo.</translation>
    </message>
    <message>
        <source>The capacity in {path} is zero. Give one above zero.</source>
        <translation>A capacidade em {path} é zero. Informe um valor maior que zero.</translation>
    </message>
    <message>
        <source>{path} announces {count} nodes but uses node {node}. Correct one of the two.</source>
        <translation>{path} declara {count} nós, mas usa o nó {node}. Corrija um dos dois.</translation>
    </message>
    <message>
        <source>No segment in {path} touches its depot, node {node}. Correct the depot&apos;s line.</source>
        <translation>Nenhum trecho de {path} chega à base, o nó {node}. Corrija a linha da base.</translation>
    </message>
    <message>
        <source>{path} is over the limit of {segments} segments and {nodes} nodes. Use a smaller instance.</source>
        <translation>{path} passa do limite de {segments} trechos e {nodes} nós. Use uma instância menor.</translation>
    </message>
    <message>
        <source>{file} has several layers: {layers}. Export the boundary to a file of its own.</source>
        <translation>{file} tem várias camadas: {layers}. Exporte o limite para um arquivo só dele.</translation>
    </message>
    <message>
        <source>{file} has no polygon. Give the boundary as a GeoJSON, GeoPackage, Shapefile, KML or .poly file.</source>
        <translation>{file} não tem nenhum polígono. Informe o limite em um arquivo GeoJSON, GeoPackage, Shapefile, KML ou .poly.</translation>
    </message>
    <message>
        <source>a coordinate is not a number</source>
        <translation>uma coordenada não é um número</translation>
    </message>
    <message>
        <source>bytes</source>
        <translation>bytes</translation>
    </message>
    <message>
        <source>Downloaded map</source>
        <translation>Mapa baixado</translation>
    </message>
    <message>
        <source>There is nothing to download. Give a place&apos;s name, a box or a boundary.</source>
        <translation>Não há o que baixar. Informe o nome de um lugar, um retângulo ou um limite.</translation>
    </message>
    <message>
        <source>&quot;{url}&quot; is not a server&apos;s address. Give one that starts with https://.</source>
        <translation>“{url}” não é o endereço de um servidor. Informe um que comece com https://.</translation>
    </message>
    <message>
        <source>Reading the streets</source>
        <translation>Lendo as ruas</translation>
    </message>
    <message>
        <source>shapes</source>
        <translation>geometrias</translation>
    </message>
    <message>
        <source>Most lines do not join up. Ends are joined only within {metres:g} m: if they miss by more, snap them in a GIS program and import the file again.</source>
        <translation>A maioria das linhas não se liga. As pontas só são unidas até {metres:g} m de distância: se a folga for maior, ajuste-as em um programa de SIG e importe o arquivo de novo.</translation>
    </message>
    <message>
        <source>Features with no line that can be read were left out: {count}. Rows: {rows}.</source>
        <translation>Feições sem uma linha legível ficaram de fora: {count}. Registros: {rows}.</translation>
    </message>
    <message>
        <source>Motorways and other lines that cannot be walked were left out: {count}. Rows: {rows}.</source>
        <translation>Autoestradas e outras linhas por onde não se pode andar ficaram de fora: {count}. Registros: {rows}.</translation>
    </message>
    <message>
        <source>Joining the lines</source>
        <translation>Unindo as linhas</translation>
    </message>
    <message>
        <source>{file} has no layer of lines &quot;{name}&quot;. Choose one of these: {layers}.</source>
        <translation>{file} não tem a camada de linhas “{name}”. Escolha uma destas: {layers}.</translation>
    </message>
    <message>
        <source>{file} has several layers of lines: {layers}. Choose the streets&apos; layer.</source>
        <translation>{file} tem várias camadas de linhas: {layers}. Escolha a camada das ruas.</translation>
    </message>
    <message>
        <source>Of several layers of lines, “{name}” was taken for the streets.</source>
        <translation>Entre várias camadas de linhas, “{name}” foi usada para as ruas.</translation>
    </message>
    <message>
        <source>{file} has no lines. Choose the file that holds the streets&apos; centre lines.</source>
        <translation>{file} não tem linhas. Escolha o arquivo que contém os eixos das ruas.</translation>
    </message>
    <message>
        <source>Reading the map</source>
        <translation>Lendo o mapa</translation>
    </message>
    <message>
        <source>points</source>
        <translation>pontos</translation>
    </message>
    <message>
        <source>{file} needs its .shx, .dbf and .prj files. Put them in the same folder.</source>
        <translation>{file} precisa dos arquivos .shx, .dbf e .prj. Coloque-os na mesma pasta.</translation>
    </message>
    <message>
        <source>The text in {file} is not in the encoding that it names. Give the right one.</source>
        <translation>O texto de {file} não está na codificação que o arquivo declara. Informe a correta.</translation>
    </message>
    <message>
        <source>{file} is JSON but not GeoJSON. Export the layer again as GeoJSON.</source>
        <translation>{file} é JSON, mas não GeoJSON. Exporte a camada de novo como GeoJSON.</translation>
    </message>
    <message>
        <source>The server that wrote {file} sent only its first {count} features. Export all of them.</source>
        <translation>O servidor que gerou {file} enviou só as primeiras {count} feições. Exporte todas.</translation>
    </message>
    <message>
        <source>values</source>
        <translation>valores</translation>
    </message>
    <message>
        <source>The junctions in {file} have no x and y. Use a GraphML file that osmnx saved.</source>
        <translation>Os cruzamentos de {file} não têm x e y. Use um arquivo GraphML salvo pelo osmnx.</translation>
    </message>
    <message>
        <source>junctions or links</source>
        <translation>cruzamentos ou ligações</translation>
    </message>
    <message>
        <source>{file} has no column &quot;{name}&quot;. Choose one of its columns: {columns}.</source>
        <translation>{file} não tem a coluna “{name}”. Escolha uma das colunas dele: {columns}.</translation>
    </message>
    <message>
        <source>{file} does not name its coordinate system, and is not in longitude and latitude. Give the system, as in EPSG:25832.</source>
        <translation>{file} não declara o sistema de coordenadas e não está em longitude e latitude. Informe o sistema, como em EPSG:31982.</translation>
    </message>
    <message>
        <source>The coordinate system &quot;{crs}&quot; of {file} is unknown. Give one such as EPSG:25832.</source>
        <translation>O sistema de coordenadas “{crs}” de {file} é desconhecido. Informe um como EPSG:31982.</translation>
    </message>
    <message>
        <source>The coordinates of {file} do not fit its coordinate system. Give the right one, as in EPSG:25832.</source>
        <translation>As coordenadas de {file} não combinam com o sistema de coordenadas dele. Informe o correto, como em EPSG:31982.</translation>
    </message>
    <message>
        <source>The map</source>
        <translation>O mapa</translation>
    </message>
    <message>
        <source>places where lines meet</source>
        <translation>pontos de encontro de linhas</translation>
    </message>
    <message>
        <source>segments</source>
        <translation>trechos</translation>
    </message>
    <message>
        <source>Feature {row} of {file} has a wrong or repeated &quot;{column}&quot;. Correct it, or export again.</source>
        <translation>A feição {row} de {file} tem um valor errado ou repetido em “{column}”. Corrija-o ou exporte de novo.</translation>
    </message>
    <message>
        <source>Row {row} of {file} has &quot;{value}&quot; as its reading time in {column}. Give a number, zero or more, or m:ss.</source>
        <translation>A linha {row} de {file} tem “{value}” como tempo de leitura em {column}. Informe um número, zero ou maior, ou m:ss.</translation>
    </message>
    <message>
        <source>The reading times in “{header}” of {file} may be seconds or minutes. Give their unit.</source>
        <translation>Os tempos de leitura em “{header}” de {file} podem ser segundos ou minutos. Informe a unidade.</translation>
    </message>
    <message>
        <source>{file} is a folder. Choose the map file inside it.</source>
        <translation>{file} é uma pasta. Escolha o arquivo de mapa que está dentro dela.</translation>
    </message>
    <message>
        <source>{file} is empty. Download or export it again.</source>
        <translation>{file} está vazio. Baixe-o ou exporte-o de novo.</translation>
    </message>
    <message>
        <source>megabytes</source>
        <translation>megabytes</translation>
    </message>
    <message>
        <source>{file} is over the limit of {limit} {things}. Use a map of a smaller area.</source>
        <translation>{file} passa do limite de {limit} {things}. Use o mapa de uma área menor.</translation>
    </message>
    <message>
        <source>{file} unpacks to more than {limit} times its size, which is over the limit. If it is a real map, unpack it first.</source>
        <translation>Descompactado, {file} fica mais de {limit} vezes maior, o que passa do limite. Se for mesmo um mapa, descompacte-o primeiro.</translation>
    </message>
    <message>
        <source>megabytes when unpacked</source>
        <translation>megabytes depois de descompactado</translation>
    </message>
    <message>
        <source>{file} is damaged or incomplete ({cause}). Download or export it again.</source>
        <translation>{file} está danificado ou incompleto ({cause}). Baixe-o ou exporte-o de novo.</translation>
    </message>
    <message>
        <source>{file} is nested more than {limit} levels deep, which no map is. Export it again.</source>
        <translation>{file} tem mais de {limit} níveis de aninhamento, o que nenhum mapa tem. Exporte-o de novo.</translation>
    </message>
    <message>
        <source>{file} holds no map. Choose an archive with a Shapefile, GeoPackage, file geodatabase, KML or GeoJSON file in it.</source>
        <translation>{file} não contém um mapa. Escolha um arquivo compactado com um Shapefile, GeoPackage, file geodatabase, KML ou GeoJSON.</translation>
    </message>
    <message>
        <source>files</source>
        <translation>arquivos</translation>
    </message>
    <message>
        <source>Unpacking the map</source>
        <translation>Descompactando o mapa</translation>
    </message>
    <message>
        <source>{file} cannot be unpacked; it may have a password. Unpack it yourself first.</source>
        <translation>Não foi possível descompactar {file}; talvez ele tenha senha. Descompacte-o antes de importar.</translation>
    </message>
    <message>
        <source>megabytes of JSON</source>
        <translation>megabytes de JSON</translation>
    </message>
    <message>
        <source>Both a box and a boundary are given. Cut the map to only one of them.</source>
        <translation>Foram informados um retângulo e um limite. Recorte o mapa por apenas um deles.</translation>
    </message>
    <message>
        <source>The streets to mark cannot be {value}. Choose one of {choices}.</source>
        <translation>As ruas a marcar não podem ser {value}. Escolha entre {choices}.</translation>
    </message>
    <message>
        <source>The reading time must be from 0 to 10000 minutes a kilometre.</source>
        <translation>O tempo de leitura deve ser de 0 a 10000 minutos por quilômetro.</translation>
    </message>
    <message>
        <source>There is no time unit {name}. Choose one of {choices}.</source>
        <translation>Não existe a unidade de tempo {name}. Escolha uma destas: {choices}.</translation>
    </message>
    <message>
        <source>&quot;{text}&quot; is not a box. Give four numbers, west,south,east,north, as in {example}.</source>
        <translation>“{text}” não é um retângulo. Informe quatro números, oeste,sul,leste,norte, como em {example}.</translation>
    </message>
    <message>
        <source>The box {box} is not in degrees. Give west,south,east,north, with longitudes from -180 to 180 and latitudes from -90 to 90.</source>
        <translation>O retângulo {box} não está em graus. Informe oeste,sul,leste,norte, com longitudes de -180 a 180 e latitudes de -90 a 90.</translation>
    </message>
    <message>
        <source>The box {box} has no area. Give west,south,east,north.</source>
        <translation>O retângulo {box} não tem área. Informe oeste,sul,leste,norte.</translation>
    </message>
    <message>
        <source>The box {box} is in the wrong order. Give west,south,east,north: the lower values first.</source>
        <translation>O retângulo {box} está na ordem errada. Informe oeste,sul,leste,norte: os valores menores primeiro.</translation>
    </message>
    <message>
        <source>{file} defines XML entities, which no map needs. Export it again without them.</source>
        <translation>{file} define entidades XML, de que nenhum mapa precisa. Exporte-o de novo sem elas.</translation>
    </message>
    <message>
        <source>bytes in one element</source>
        <translation>bytes em um só elemento</translation>
    </message>
    <message>
        <source>a missing or wrong value on line {line}</source>
        <translation>um valor ausente ou errado na linha {line}</translation>
    </message>
    <message>
        <source>{file} is not {encoding} text throughout. Save it again as UTF-8.</source>
        <translation>Nem todo o texto de {file} está em {encoding}. Salve-o de novo em UTF-8.</translation>
    </message>
    <message>
        <source>{file} holds several OpenStreetMap files. Unpack it, and import one of them.</source>
        <translation>{file} contém vários arquivos do OpenStreetMap. Descompacte-o e importe um deles.</translation>
    </message>
    <message>
        <source>{file} is not a map that can be imported. Use OpenStreetMap data (.osm, .osm.pbf), a GeoPackage, a Shapefile, a file geodatabase, KML, GeoJSON or GraphML.</source>
        <translation>{file} não é um mapa que possa ser importado. Use dados do OpenStreetMap (.osm, .osm.pbf), um GeoPackage, um Shapefile, um file geodatabase, KML, GeoJSON ou GraphML.</translation>
    </message>
    <message>
        <source>Reading the meter list</source>
        <translation>Lendo a lista de medidores</translation>
    </message>
    <message>
        <source>Meters need a street map, and this district has none. Import a map first.</source>
        <translation>Os medidores precisam de um mapa de ruas, e este setor não tem. Importe um mapa primeiro.</translation>
    </message>
    <message>
        <source>The default reading time is {seconds} seconds. Give a value from 0 to {most}.</source>
        <translation>O tempo de leitura padrão é de {seconds} segundos. Informe um valor de 0 a {most}.</translation>
    </message>
    <message>
        <source>No address or coordinates were found in {path}. Say which of its columns hold them: {headers}.</source>
        <translation>Não foram encontrados endereços nem coordenadas em {path}. Indique em quais colunas eles estão: {headers}.</translation>
    </message>
    <message>
        <source>No column of meter ids was found, so each meter is named by its line.</source>
        <translation>Não foi encontrada a coluna de códigos; cada medidor será identificado pela sua linha.</translation>
    </message>
    <message>
        <source>The meter ids were taken from “{header}”.</source>
        <translation>Os códigos dos medidores foram tirados de “{header}”.</translation>
    </message>
    <message>
        <source>The addresses were taken from “{header}”. If the meters are at those in “{other}”, choose that column.</source>
        <translation>Os endereços foram tirados de “{header}”. Se os medidores ficam nos de “{other}”, escolha essa coluna.</translation>
    </message>
    <message>
        <source>The addresses were taken from “{header}”.</source>
        <translation>Os endereços foram tirados de “{header}”.</translation>
    </message>
    <message>
        <source>No column of house numbers was found. If the list has one, say which.</source>
        <translation>Nenhuma coluna de números de imóvel foi encontrada. Se a lista tiver uma, indique qual.</translation>
    </message>
    <message>
        <source>“{header}” seems to say when a meter was read, and not how long that takes.</source>
        <translation>“{header}” parece indicar quando o medidor foi lido, e não quanto tempo isso leva.</translation>
    </message>
    <message>
        <source>No column of reading times was found, so each meter takes {seconds:g} seconds.</source>
        <translation>Não foi encontrada a coluna de tempos de leitura; cada medidor levará {seconds:g} segundos.</translation>
    </message>
    <message>
        <source>The current routes were taken from {headers}.</source>
        <translation>As rotas atuais foram obtidas de {headers}.</translation>
    </message>
    <message>
        <source>The notes for the readers were taken from {headers}.</source>
        <translation>As observações para os leituristas foram obtidas de {headers}.</translation>
    </message>
    <message>
        <source>“{header}” names no unit, and was read as minutes. If that is wrong, give the unit.</source>
        <translation>“{header}” não indica a unidade e foi lida em minutos. Se estiver errado, informe a unidade.</translation>
    </message>
    <message>
        <source>“{header}” names no unit, and was read as seconds. If that is wrong, give the unit.</source>
        <translation>“{header}” não indica a unidade e foi lida em segundos. Se estiver errado, informe a unidade.</translation>
    </message>
    <message>
        <source>The row has more cells than the header. Put quotes around cells that hold the separator.</source>
        <translation>A linha tem mais células que o cabeçalho. Ponha entre aspas as células que contêm o separador.</translation>
    </message>
    <message>
        <source>The row has no meter id.</source>
        <translation>A linha não tem o código do medidor.</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the id to {id}. Export the ids as text.</source>
        <translation>Uma planilha arredondou o código para {id}. Exporte os códigos como texto.</translation>
    </message>
    <message>
        <source>The reading time “{text}” is not a time from 0 to 24 hours.</source>
        <translation>O tempo de leitura “{text}” não é um tempo de 0 a 24 horas.</translation>
    </message>
    <message>
        <source>The row has no street, and {layer} has no single position for its id.</source>
        <translation>A linha não tem rua, e {layer} não tem uma posição única para o seu código.</translation>
    </message>
    <message>
        <source>The row has neither coordinates nor a street.</source>
        <translation>A linha não tem coordenadas nem rua.</translation>
    </message>
    <message>
        <source>The coordinates “{y}” and “{x}” are not a position, and the row has no street.</source>
        <translation>As coordenadas “{y}” e “{x}” não são uma posição, e a linha não tem rua.</translation>
    </message>
    <message>
        <source>Finding the junctions</source>
        <translation>Localizando os cruzamentos</translation>
    </message>
    <message>
        <source>Measuring the streets</source>
        <translation>Medindo as ruas</translation>
    </message>
    <message>
        <source>The streets of {file} are over {limit} km apart. Cut the map to a box or a boundary.</source>
        <translation>As ruas de {file} estão a mais de {limit} km umas das outras. Recorte o mapa por um retângulo ou um limite.</translation>
    </message>
    <message>
        <source>Joining the streets</source>
        <translation>Unindo as ruas</translation>
    </message>
    <message>
        <source>Reading the addresses</source>
        <translation>Lendo os endereços</translation>
    </message>
    <message>
        <source>Drawing buildings, water and parks</source>
        <translation>Desenhando edificações, água e parques</translation>
    </message>
    <message>
        <source>streets, buildings and other shapes</source>
        <translation>ruas, edificações e outras geometrias</translation>
    </message>
    <message>
        <source>Finding the streets</source>
        <translation>Localizando as ruas</translation>
    </message>
    <message>
        <source>The map data of {file} is not in the form that Overpass sends. Download it again.</source>
        <translation>Os dados de mapa de {file} não estão no formato que o Overpass envia. Baixe-os de novo.</translation>
    </message>
    <message>
        <source>The server ran out of time or memory, and sent only a part of {file}. Try again later, or download a smaller area.</source>
        <translation>O servidor ficou sem tempo ou sem memória e enviou dados incompletos ({file}). Tente mais tarde ou baixe uma área menor.</translation>
    </message>
    <message>
        <source>a block is cut short or has a wrong size</source>
        <translation>um bloco está incompleto ou tem o tamanho errado</translation>
    </message>
    <message>
        <source>The place has no name. Type one, such as a district and its town.</source>
        <translation>Falta o nome do lugar. Digite um, como o bairro e a cidade.</translation>
    </message>
    <message>
        <source>The server {server} did not answer with map data. Check its address, or try later.</source>
        <translation>O servidor {server} não respondeu com dados de mapa. Confira o endereço ou tente mais tarde.</translation>
    </message>
    <message>
        <source>No place called &quot;{name}&quot; was found. Check the spelling, and add the town or the country.</source>
        <translation>Nenhum lugar chamado “{name}” foi encontrado. Confira a grafia e acrescente a cidade ou o país.</translation>
    </message>
    <message>
        <source>&quot;{name}&quot; is only a point and has no boundary. Give a box instead, such as {box}.</source>
        <translation>“{name}” é só um ponto e não tem limites. Informe um retângulo, como {box}.</translation>
    </message>
    <message>
        <source>Several places match &quot;{name}&quot;: {places}. Give the full name of one.</source>
        <translation>Vários lugares correspondem a “{name}”: {places}. Informe o nome completo de um deles.</translation>
    </message>
    <message>
        <source>the download</source>
        <translation>o download</translation>
    </message>
    <message>
        <source>Downloading the map</source>
        <translation>Baixando o mapa</translation>
    </message>
    <message>
        <source>Downloading the map, part {number} of {count}</source>
        <translation>Baixando o mapa, parte {number} de {count}</translation>
    </message>
    <message>
        <source>Parts kept for a day, which the next try will not fetch again: {kept} of {count}.</source>
        <translation>Partes guardadas por um dia, que a próxima tentativa não baixará de novo: {kept} de {count}.</translation>
    </message>
    <message>
        <source>The server has no streets inside {area}. Check the place; a box is west,south,east,north.</source>
        <translation>O servidor não tem ruas dentro de {area}. Confira o lugar; um retângulo é oeste,sul,leste,norte.</translation>
    </message>
    <message>
        <source>{area} covers {size} km², over the limit of {limit} km² for a download. Choose a smaller area, or import an .osm.pbf extract.</source>
        <translation>{area} cobre {size} km², acima do limite de {limit} km² por download. Escolha uma área menor ou importe um recorte .osm.pbf.</translation>
    </message>
    <message>
        <source>Looking for the place</source>
        <translation>Procurando o lugar</translation>
    </message>
    <message>
        <source>The download</source>
        <translation>O download</translation>
    </message>
    <message>
        <source>The server is busy; trying again in {seconds} s</source>
        <translation>O servidor está ocupado; nova tentativa em {seconds} s</translation>
    </message>
    <message>
        <source>The server {server} is too busy (error {status}). Try later, or download a smaller area.</source>
        <translation>O servidor {server} está sobrecarregado (erro {status}). Tente mais tarde ou baixe uma área menor.</translation>
    </message>
    <message>
        <source>The server {server} refused the request (error {status}). Check its address, or try later.</source>
        <translation>O servidor {server} recusou o pedido (erro {status}). Confira o endereço ou tente mais tarde.</translation>
    </message>
    <message>
        <source>This computer does not trust the certificate of {server}. Check the computer&apos;s date; on a company&apos;s network, ask for its certificate authority to be installed in the system.</source>
        <translation>Este computador não confia no certificado de {server}. Verifique a data do computador; na rede de uma empresa, peça que a autoridade certificadora dela seja instalada no sistema.</translation>
    </message>
    <message>
        <source>The proxy did not connect to {server}. Check the system&apos;s proxy settings, or import a map file.</source>
        <translation>O proxy não se conectou a {server}. Verifique as configurações de proxy do sistema ou importe um arquivo de mapa.</translation>
    </message>
    <message>
        <source>The server {server} did not answer in time. Try later, or download a smaller area.</source>
        <translation>O servidor {server} não respondeu a tempo. Tente mais tarde ou baixe uma área menor.</translation>
    </message>
    <message>
        <source>The server {server} cannot be reached, or the connection broke. Check the internet connection, or import a map file.</source>
        <translation>Não foi possível acessar o servidor {server}, ou a conexão caiu. Verifique a internet ou importe um arquivo de mapa.</translation>
    </message>
    <message>
        <source>columns</source>
        <translation>colunas</translation>
    </message>
    <message>
        <source>Links to other files were not followed: {count}. Save their content into the file.</source>
        <translation>Links para outros arquivos não foram seguidos: {count}. Salve o conteúdo deles no próprio arquivo.</translation>
    </message>
    <message>
        <source>Checking the map&apos;s size</source>
        <translation>Verificando o tamanho do mapa</translation>
    </message>
    <message>
        <source>The two coordinates were the other way round. Rows put right: {count}.</source>
        <translation>As duas coordenadas estavam invertidas. Linhas corrigidas: {count}.</translation>
    </message>
    <message>
        <source>Coordinates had lost their decimal point. Rows put right: {count}.</source>
        <translation>As coordenadas estavam sem o separador decimal. Linhas corrigidas: {count}.</translation>
    </message>
    <message>
        <source>The coordinate system “{crs}” is not known. Give its code, such as EPSG:25832.</source>
        <translation>O sistema de coordenadas “{crs}” é desconhecido. Informe o código dele, como EPSG:31982.</translation>
    </message>
    <message>
        <source>In {crs}, no meter of {path} lies on this map. Check the coordinate system and the file.</source>
        <translation>Em {crs}, nenhum medidor de {path} cai neste mapa. Confira o sistema de coordenadas e o arquivo.</translation>
    </message>
    <message>
        <source>The coordinates in {path} are not latitude and longitude. Give their coordinate system: they fit UTM zone {zone}, which is {crs} on WGS 84.</source>
        <translation>As coordenadas de {path} não são latitude e longitude. Informe o sistema de coordenadas: elas combinam com o fuso UTM {zone}, que é {crs} em WGS 84.</translation>
    </message>
    <message>
        <source>The coordinates in {path} are not latitude and longitude. Give their coordinate system as an EPSG code, which your GIS shows.</source>
        <translation>As coordenadas de {path} não são latitude e longitude. Informe o sistema de coordenadas pelo código EPSG, que aparece no seu SIG.</translation>
    </message>
    <message>
        <source>{path} has no column “{name}”. Choose one of: {headers}.</source>
        <translation>{path} não tem a coluna “{name}”. Escolha entre: {headers}.</translation>
    </message>
    <message>
        <source>The separator must be one character, such as ; or , or the word tab.</source>
        <translation>O separador deve ser um só caractere, como ; ou , ou a palavra tab.</translation>
    </message>
    <message>
        <source>Some letters are not valid {encoding}. If names look wrong, give the encoding.</source>
        <translation>Algumas letras não são válidas em {encoding}. Se os nomes parecerem errados, informe a codificação.</translation>
    </message>
    <message>
        <source>{path} is not a table. Save the meter list as CSV or as an Excel workbook.</source>
        <translation>{path} não é uma tabela. Salve a lista de medidores como CSV ou planilha do Excel.</translation>
    </message>
    <message>
        <source>{path} is damaged, has a password, or is not a workbook. Open it in the spreadsheet program, and save it again as xlsx or CSV with no password.</source>
        <translation>{path} está danificado, tem senha ou não é uma planilha. Abra-o no programa de planilhas e salve-o de novo como xlsx ou CSV, sem senha.</translation>
    </message>
    <message>
        <source>{path} has no sheet “{name}”. Choose one of: {sheets}.</source>
        <translation>{path} não tem a aba “{name}”. Escolha entre: {sheets}.</translation>
    </message>
    <message>
        <source>Only the sheet “{name}” was read. These may hold meters too: {sheets}.</source>
        <translation>Só a aba “{name}” foi lida. Estas também podem ter medidores: {sheets}.</translation>
    </message>
    <message>
        <source>{path} has no rows of meters. Check that it is the right file, with a row for each meter.</source>
        <translation>{path} não tem linhas de medidores. Confira se é o arquivo certo, com uma linha para cada medidor.</translation>
    </message>
    <message>
        <source>Column {number}</source>
        <translation>Coluna {number}</translation>
    </message>
    <message>
        <source>Totals were left out. Lines: {lines}.</source>
        <translation>Os totais foram ignorados. Linhas: {lines}.</translation>
    </message>
    <message>
        <source>{path} is over the limit of {meters} rows, {columns} columns or {cells} cells. Delete what lies outside the list, or split it by district.</source>
        <translation>{path} passa do limite de {meters} linhas, {columns} colunas ou {cells} células. Apague o que está fora da lista ou divida-a por setor.</translation>
    </message>
    <message>
        <source>{path} does not exist. Check the name and the folder.</source>
        <translation>{path} não existe. Confira o nome e a pasta.</translation>
    </message>
    <message>
        <source>{path} cannot be read ({cause}). Close it in other programs, or use a copy of it.</source>
        <translation>Não foi possível ler {path} ({cause}). Feche-o nos outros programas ou use uma cópia.</translation>
    </message>
    <message>
        <source>{path} is larger than the limit of {size} MB. Split it into smaller files.</source>
        <translation>{path} passa do limite de {size} MB. Divida-o em arquivos menores.</translation>
    </message>
    <message>
        <source>{path} is empty. Save or download it again.</source>
        <translation>{path} está vazio. Salve-o ou baixe-o de novo.</translation>
    </message>
    <message>
        <source>There is no encoding {name}. Give one such as utf-8, utf-16 or cp1252.</source>
        <translation>Não existe a codificação {name}. Informe uma como utf-8, utf-16 ou cp1252.</translation>
    </message>
    <message>
        <source>The file names no encoding, and was read as {encoding}. If names look wrong, give it.</source>
        <translation>O arquivo não declara a codificação e foi lido como {encoding}. Se os nomes parecerem errados, informe-a.</translation>
    </message>
    <message>
        <source>The readers and the days must be whole numbers.</source>
        <translation>Os leituristas e os dias devem ser números inteiros.</translation>
    </message>
    <message>
        <source>The number of readers</source>
        <translation>O número de leituristas</translation>
    </message>
    <message>
        <source>The number of days</source>
        <translation>O número de dias</translation>
    </message>
    <message>
        <source>The number of routes (readers times days)</source>
        <translation>O número de rotas (leituristas vezes dias)</translation>
    </message>
    <message>
        <source>The shift in minutes</source>
        <translation>A jornada em minutos</translation>
    </message>
    <message>
        <source>The break in minutes</source>
        <translation>O intervalo em minutos</translation>
    </message>
    <message>
        <source>The speed in km/h</source>
        <translation>A velocidade em km/h</translation>
    </message>
    <message>
        <source>The reader&apos;s number</source>
        <translation>O número do leiturista</translation>
    </message>
    <message>
        <source>The day</source>
        <translation>O dia</translation>
    </message>
    <message>
        <source>Reader {number}</source>
        <translation>Leiturista {number}</translation>
    </message>
    <message>
        <source>{what} is {value}. Give a value from {lowest} to {highest}.</source>
        <translation>{what} é {value}. Informe um valor de {lowest} a {highest}.</translation>
    </message>
    <message>
        <source>The plan has no route for reader {reader} on day {day}. Solve first, or choose another.</source>
        <translation>O plano não tem rota para o leiturista {reader} no dia {day}. Calcule primeiro ou escolha outra.</translation>
    </message>
    <message>
        <source>Streets can be moved only in a plan that is up to date. Solve first.</source>
        <translation>Só é possível mover ruas em um plano atualizado. Calcule primeiro.</translation>
    </message>
    <message>
        <source>None of the selected streets is read. Select streets that belong to a route.</source>
        <translation>Nenhuma das ruas selecionadas tem leitura. Selecione ruas que pertençam a uma rota.</translation>
    </message>
    <message>
        <source>No open street joins the selected streets to that route. Choose another route.</source>
        <translation>Nenhuma rua liberada liga as ruas selecionadas a essa rota. Escolha outra rota.</translation>
    </message>
    <message>
        <source>The crew has no reader {reader} on day {day}. Choose another, or enlarge the crew.</source>
        <translation>A equipe não tem o leiturista {reader} no dia {day}. Escolha outro ou aumente a equipe.</translation>
    </message>
    <message>
        <source>segment {number}</source>
        <translation>trecho {number}</translation>
    </message>
    <message>
        <source>Cross over and go back along {street}</source>
        <translation>Atravesse e volte pela {street}</translation>
    </message>
    <message>
        <source>Turn back along {street}</source>
        <translation>Volte pela {street}</translation>
    </message>
    <message>
        <source>Make a U-turn at the junction, and go back along {street}</source>
        <translation>Faça o retorno no cruzamento e volte pela {street}</translation>
    </message>
    <message>
        <source>Turn round where the road ends, and go back along {street}</source>
        <translation>Manobre no fim da via e volte pela {street}</translation>
    </message>
    <message>
        <source>Start on {street}</source>
        <translation>Comece na {street}</translation>
    </message>
    <message>
        <source>Head north on {street}</source>
        <translation>Siga para o norte pela {street}</translation>
    </message>
    <message>
        <source>Head north-east on {street}</source>
        <translation>Siga para o nordeste pela {street}</translation>
    </message>
    <message>
        <source>Head east on {street}</source>
        <translation>Siga para o leste pela {street}</translation>
    </message>
    <message>
        <source>Head south-east on {street}</source>
        <translation>Siga para o sudeste pela {street}</translation>
    </message>
    <message>
        <source>Head south on {street}</source>
        <translation>Siga para o sul pela {street}</translation>
    </message>
    <message>
        <source>Head south-west on {street}</source>
        <translation>Siga para o sudoeste pela {street}</translation>
    </message>
    <message>
        <source>Head west on {street}</source>
        <translation>Siga para o oeste pela {street}</translation>
    </message>
    <message>
        <source>Head north-west on {street}</source>
        <translation>Siga para o noroeste pela {street}</translation>
    </message>
    <message>
        <source>Keep left along {street}</source>
        <translation>Mantenha-se à esquerda na {street}</translation>
    </message>
    <message>
        <source>Keep right along {street}</source>
        <translation>Mantenha-se à direita na {street}</translation>
    </message>
    <message>
        <source>Continue along {street}</source>
        <translation>Continue pela {street}</translation>
    </message>
    <message>
        <source>Go straight on into {street}</source>
        <translation>Siga em frente pela {street}</translation>
    </message>
    <message>
        <source>Bear left along {street}</source>
        <translation>Continue à esquerda pela {street}</translation>
    </message>
    <message>
        <source>Bear right along {street}</source>
        <translation>Continue à direita pela {street}</translation>
    </message>
    <message>
        <source>Bear left into {street}</source>
        <translation>Vire levemente à esquerda na {street}</translation>
    </message>
    <message>
        <source>Bear right into {street}</source>
        <translation>Vire levemente à direita na {street}</translation>
    </message>
    <message>
        <source>Turn sharp left into {street}</source>
        <translation>Faça a curva fechada à esquerda na {street}</translation>
    </message>
    <message>
        <source>Turn sharp right into {street}</source>
        <translation>Faça a curva fechada à direita na {street}</translation>
    </message>
    <message>
        <source>Turn left to stay on {street}</source>
        <translation>Vire à esquerda para continuar na {street}</translation>
    </message>
    <message>
        <source>Turn right to stay on {street}</source>
        <translation>Vire à direita para continuar na {street}</translation>
    </message>
    <message>
        <source>Turn left into {street}</source>
        <translation>Vire à esquerda na {street}</translation>
    </message>
    <message>
        <source>Turn right into {street}</source>
        <translation>Vire à direita na {street}</translation>
    </message>
    <message>
        <source>as far as {place}</source>
        <translation>até a {place}</translation>
    </message>
    <message>
        <source>to the end</source>
        <translation>até o fim</translation>
    </message>
    <message>
        <source>mid-block</source>
        <translation>meio da quadra</translation>
    </message>
    <message>
        <source>the point on the map</source>
        <translation>ponto no mapa</translation>
    </message>
    <message>
        <source>for {distance}</source>
        <translation>por {distance}</translation>
    </message>
    <message>
        <source>{street} (unnamed on the map)</source>
        <translation>{street} (sem nome no mapa)</translation>
    </message>
    <message>
        <source>{opening}, from no. {number}</source>
        <translation>{opening}, a partir do nº {number}</translation>
    </message>
    <message>
        <source>{task}, then come back to {place}</source>
        <translation>{task}; depois retorne até a {place}</translation>
    </message>
    <message>
        <source>{task}, then read the other side back to {place}</source>
        <translation>{task}; depois leia o outro lado, voltando até a {place}</translation>
    </message>
    <message>
        <source>{task}, then read the right side back to {place}</source>
        <translation>{task}; depois leia o lado direito, voltando até a {place}</translation>
    </message>
    <message>
        <source>no. {number}</source>
        <translation>nº {number}</translation>
    </message>
    <message>
        <source>for {distance}, and finish at no. {number}</source>
        <translation>por {distance}, e termine no nº {number}</translation>
    </message>
    <message>
        <source>for {distance}, and finish</source>
        <translation>por {distance}, e termine</translation>
    </message>
    <message>
        <source>for {distance}, and turn back after no. {number}</source>
        <translation>por {distance}, e volte depois do nº {number}</translation>
    </message>
    <message>
        <source>for {distance}, and turn back</source>
        <translation>por {distance}, e volte</translation>
    </message>
    <message>
        <source>for {distance}, as far as {place}</source>
        <translation>por {distance}, até a {place}</translation>
    </message>
    <message>
        <source>walk {extent}</source>
        <translation>caminhe {extent}</translation>
    </message>
    <message>
        <source>drive {extent}</source>
        <translation>dirija {extent}</translation>
    </message>
    <message>
        <source>drive and read {extent}</source>
        <translation>siga lendo {extent}</translation>
    </message>
    <message>
        <source>read the left side {extent}</source>
        <translation>leia o lado esquerdo {extent}</translation>
    </message>
    <message>
        <source>read the right side {extent}</source>
        <translation>leia o lado direito {extent}</translation>
    </message>
    <message>
        <source>read both sides {extent}</source>
        <translation>leia os dois lados {extent}</translation>
    </message>
    <message>
        <source>Read {segment} from {origin} to {goal}</source>
        <translation>Leia o {segment}, do {origin} ao {goal}</translation>
    </message>
    <message>
        <source>Walk {segment} from {origin} to {goal}</source>
        <translation>Percorra o {segment}, do {origin} ao {goal}</translation>
    </message>
    <message>
        <source>The street “{street}” is not on the map, but “{similar}” is.</source>
        <translation>A rua “{street}” não está no mapa, mas “{similar}” está.</translation>
    </message>
    <message>
        <source>The street “{street}” is not on the map.</source>
        <translation>A rua “{street}” não está no mapa.</translation>
    </message>
    <message>
        <source>“{street}” could be any of: {names}.</source>
        <translation>“{street}” pode ser qualquer uma destas: {names}.</translation>
    </message>
    <message>
        <source>This address could be in {count} different places. Give its city, district or postcode, or its coordinates.</source>
        <translation>Este endereço pode estar em {count} lugares diferentes. Informe a cidade, o bairro ou o CEP, ou as coordenadas.</translation>
    </message>
    <message>
        <source>A spreadsheet has turned the house number into a date. Export the numbers as text.</source>
        <translation>Uma planilha transformou o número do imóvel em data. Exporte os números como texto.</translation>
    </message>
    <message>
        <source>The address has no house number, and the street is too long to do without.</source>
        <translation>O endereço não tem número, e a rua é longa demais para dispensá-lo.</translation>
    </message>
    <message>
        <source>The map has no house numbers near {number} on “{street}”.</source>
        <translation>O mapa não tem números próximos de {number} em “{street}”.</translation>
    </message>
    <message>
        <source>A spreadsheet may have turned the number into a date.</source>
        <translation>Uma planilha pode ter transformado o número em data.</translation>
    </message>
    <message>
        <source>A benchmark&apos;s segments have no sides. Open a district to set them.</source>
        <translation>Os trechos de um benchmark não têm lados. Abra um setor para defini-los.</translation>
    </message>
    <message>
        <source>The depot is not on the map. Check its coordinates.</source>
        <translation>A base não está no mapa. Confira as coordenadas.</translation>
    </message>
    <message>
        <source>There is no open street to put the depot on. Open a street first.</source>
        <translation>Não há rua liberada onde pôr a base. Libere uma rua primeiro.</translation>
    </message>
    <message>
        <source>Road speeds are for a vehicle, and this crew is not in one. Change the way of travel.</source>
        <translation>As velocidades por via são para veículos, e esta equipe não usa veículo. Mude o modo de deslocamento.</translation>
    </message>
    <message>
        <source>There is no road class {name}. Choose among {names}.</source>
        <translation>Não existe a classe de via {name}. Escolha entre {names}.</translation>
    </message>
    <message>
        <source>A benchmark has demands, not reading times. Change them in its file.</source>
        <translation>Um benchmark tem demandas, não tempos de leitura. Altere-as no arquivo dele.</translation>
    </message>
    <message>
        <source>The reading time is {minutes} minutes. Give a value from 0 to {most}.</source>
        <translation>O tempo de leitura é de {minutes} minutos. Informe um valor de 0 a {most}.</translation>
    </message>
    <message>
        <source>Finding the addresses</source>
        <translation>Localizando os endereços</translation>
    </message>
    <message>
        <source>The map has “{street}”, but not in {places}.</source>
        <translation>O mapa tem “{street}”, mas não em {places}.</translation>
    </message>
    <message>
        <source>Putting the meters on their streets</source>
        <translation>Posicionando os medidores nas ruas</translation>
    </message>
    <message>
        <source>It lies {metres} m from the nearest street on the map.</source>
        <translation>Fica a {metres} m da rua mais próxima no mapa.</translation>
    </message>
    <message>
        <source>It lies {km} km from the nearest street on the map.</source>
        <translation>Fica a {km} km da rua mais próxima no mapa.</translation>
    </message>
    <message>
        <source>Its street is closed. Open the street, or place the meter on another.</source>
        <translation>A rua dele está interditada. Libere a rua ou posicione o medidor em outra.</translation>
    </message>
    <message>
        <source>Its street (segment {segment}) is cut off: no path leads to it on the map. Place the meter on the street from which a reader gets there.</source>
        <translation>Sua rua (trecho {segment}) está isolada: no mapa, nenhum caminho leva a ela. Posicione o medidor na rua por onde o leiturista chega até lá.</translation>
    </message>
    <message>
        <source>Meters that stay where you placed them, although their address or position in the list has changed: {count}. Lines: {lines}.</source>
        <translation>Medidores que continuam onde você os posicionou, embora o endereço ou a posição na lista tenha mudado: {count}. Linhas: {lines}.</translation>
    </message>
    <message>
        <source>Meters that may be in the wrong place: {count}. Lines, worst first: {lines}.</source>
        <translation>Medidores que podem estar no lugar errado: {count}. Linhas, começando pelas piores: {lines}.</translation>
    </message>
    <message>
        <source>No meter could be put on this district&apos;s streets; check that the list belongs to this map.</source>
        <translation>Nenhum medidor foi localizado nas ruas deste setor; confira se a lista é deste mapa.</translation>
    </message>
    <message>
        <source>Line {line}: {reason}</source>
        <translation>Linha {line}: {reason}</translation>
    </message>
    <message>
        <source>There is no open street to put the meter on. Open a street first.</source>
        <translation>Não há rua liberada onde pôr o medidor. Libere uma rua primeiro.</translation>
    </message>
    <message>
        <source>Meters on segments that are closed or not required, and so will not be read: {count}.</source>
        <translation>Medidores em trechos interditados ou não marcados, que não serão lidos: {count}.</translation>
    </message>
    <message>
        <source>There is no method {name}. Choose one of {names}.</source>
        <translation>Não existe o método {name}. Escolha entre {names}.</translation>
    </message>
    <message>
        <source>The time limit must be a number of seconds above zero.</source>
        <translation>O tempo máximo deve ser um número de segundos maior que zero.</translation>
    </message>
    <message>
        <source>The number of iterations must be 1 or more.</source>
        <translation>O número de iterações deve ser 1 ou mais.</translation>
    </message>
    <message>
        <source>The number of threads must be from 1 to 256.</source>
        <translation>O número de threads deve ser de 1 a 256.</translation>
    </message>
    <message>
        <source>The tidiness must be from 0 (least walking) to 1 (tidiest).</source>
        <translation>A organização deve ser de 0 (menor percurso) a 1 (rotas mais organizadas).</translation>
    </message>
    <message>
        <source>&apos;{name}&apos; is not something that may change. Choose order, routes or days.</source>
        <translation>&apos;{name}&apos; não é algo que possa mudar. Escolha order, routes ou days.</translation>
    </message>
    <message>
        <source>A solve starts from the current routes or from the plan. Choose one.</source>
        <translation>Um cálculo parte das rotas atuais ou do plano. Escolha um dos dois.</translation>
    </message>
    <message>
        <source>The most days that a meter may move must be 0 or more.</source>
        <translation>O máximo de dias que um medidor pode mudar deve ser 0 ou mais.</translation>
    </message>
    <message>
        <source>A number of routes must be 1 or more, and needs the current routes to start from.</source>
        <translation>O número de rotas deve ser 1 ou mais, e só vale ao partir das rotas atuais.</translation>
    </message>
    <message>
        <source>The costs in {name} are too large to add up. Use a smaller area or larger units.</source>
        <translation>Os custos de {name} são grandes demais para somar. Use uma área menor ou unidades maiores.</translation>
    </message>
    <message>
        <source>The route of {route} can no longer be driven as it is. Unlock it, or re-plan its day.</source>
        <translation>A rota de {route} não pode mais ser percorrida como está. Destrave-a ou replaneje o dia dela.</translation>
    </message>
    <message>
        <source>A pin and a locked route disagree about {streets}. Unpin these, or unlock the route.</source>
        <translation>Há conflito entre trechos fixados e uma rota travada em {streets}. Desafixe os trechos ou destrave a rota.</translation>
    </message>
    <message>
        <source>{route} has pins or a lock, but is not in the crew. Remove them, or enlarge the crew.</source>
        <translation>{route} tem trechos fixados ou a rota travada, mas não está na equipe. Desafixe e destrave, ou aumente a equipe.</translation>
    </message>
    <message>
        <source>The locked route of {route} can no longer be followed as it is. Unlock it and solve again.</source>
        <translation>A rota travada de {route} não pode mais ser percorrida como está. Destrave-a e calcule de novo.</translation>
    </message>
    <message>
        <source>The route of {route} can no longer be followed as it is. Re-plan day {day} too.</source>
        <translation>A rota de {route} não pode mais ser percorrida como está. Replaneje também o dia {day}.</translation>
    </message>
    <message>
        <source>The pins on {streets} would change day {day}. Unpin these, or re-plan that day too.</source>
        <translation>Os trechos fixados em {streets} mudariam o dia {day}. Solte-os, ou replaneje esse dia também.</translation>
    </message>
    <message>
        <source>More is pinned to {route} than fits a shift. Unpin some of it, or lock the route.</source>
        <translation>Os trechos fixados para {route} não cabem em uma jornada. Desafixe alguns ou trave a rota.</translation>
    </message>
    <message>
        <source>Preparing the solver. This happens once, and takes a minute or so.</source>
        <translation>Preparando o otimizador. Isso acontece uma vez e leva cerca de um minuto.</translation>
    </message>
    <message>
        <source>{name} does not cover radio reading. Use ga.</source>
        <translation>{name} não trata a leitura por rádio. Use ga.</translation>
    </message>
    <message>
        <source>Comparing with a drive along every street</source>
        <translation>Comparando com um percurso por todas as ruas</translation>
    </message>
    <message>
        <source>There is no bound {name}. Choose one of {names}.</source>
        <translation>Não existe o limite {name}. Escolha entre {names}.</translation>
    </message>
    <message>
        <source>Readers: {count}. {stage}</source>
        <translation>Leituristas: {count}. {stage}</translation>
    </message>
    <message>
        <source>{name} cannot start from the current routes. Use ga.</source>
        <translation>{name} não pode partir das rotas atuais. Use ga.</translation>
    </message>
    <message>
        <source>A benchmark&apos;s routes may not exceed its capacity. Re-plan it in the usual way.</source>
        <translation>As rotas de um benchmark não podem exceder a capacidade. Replaneje-o da forma habitual.</translation>
    </message>
    <message>
        <source>{name} has no plan to re-plan from. Solve it first.</source>
        <translation>{name} não tem plano para replanejar. Calcule as rotas primeiro.</translation>
    </message>
    <message>
        <source>{name} does not count walking towards the shift, so it cannot plan a district. Use ga.</source>
        <translation>{name} não conta o percurso na jornada, por isso não serve para planejar um setor. Use o ga.</translation>
    </message>
    <message>
        <source>{name} does not cover pins, own shifts or re-planning. Use ga.</source>
        <translation>{name} não trata trechos fixados, jornadas próprias nem replanejamento. Use ga.</translation>
    </message>
    <message>
        <source>{name} covers only routes from a depot. Choose a depot, or use {other}.</source>
        <translation>{name} só trata rotas que saem de uma base. Escolha uma base ou use {other}.</translation>
    </message>
    <message>
        <source>{name} covers only open routes, not routes from a depot. Use {other}.</source>
        <translation>{name} só trata rotas abertas, não as que saem de uma base. Use {other}.</translation>
    </message>
    <message>
        <source>{name} does not cover one-way segments. Use {other}.</source>
        <translation>{name} não trata trechos de mão única. Use {other}.</translation>
    </message>
    <message>
        <source>Measuring distances</source>
        <translation>Medindo as distâncias</translation>
    </message>
    <message>
        <source>Finding the fewest readers</source>
        <translation>Buscando a equipe mínima</translation>
    </message>
    <message>
        <source>Proving a lower bound</source>
        <translation>Provando um limite inferior</translation>
    </message>
    <message>
        <source>Shortening the routes</source>
        <translation>Encurtando as rotas</translation>
    </message>
    <message>
        <source>Finding the streets in range of each meter</source>
        <translation>Procurando as ruas ao alcance de cada medidor</translation>
    </message>
    <message>
        <source>Choosing the streets</source>
        <translation>Escolhendo as ruas</translation>
    </message>
    <message>
        <source>Drawing territories</source>
        <translation>Dividindo as áreas</translation>
    </message>
    <message>
        <source>Some meters cannot be reached and read within one shift. Lengthen the shift, or move the depot.</source>
        <translation>Não é possível chegar a alguns medidores e lê-los em uma jornada. Aumente a jornada ou mude a base de lugar.</translation>
    </message>
    <message>
        <source>No plan was found in which the driving and the stops fit the shifts. Add a reader or a day, lengthen the shift, or allow more time to solve.</source>
        <translation>Não foi encontrado um plano em que o percurso e as paradas caibam nas jornadas. Acrescente um leiturista ou um dia, aumente a jornada ou dê mais tempo ao cálculo.</translation>
    </message>
    <message>
        <source>Some meters cannot be reached from a route of their day. Add a reader, or solve afresh.</source>
        <translation>Alguns medidores não podem ser alcançados por uma rota do seu dia. Acrescente um leiturista, ou calcule do zero.</translation>
    </message>
    <message>
        <source>No route is free to take the work that is left. Free one, or add a reader.</source>
        <translation>Nenhuma rota está livre para receber o trabalho restante. Libere uma, ou acrescente um leiturista.</translation>
    </message>
    <message>
        <source>Keeping each group on one route</source>
        <translation>Mantendo cada grupo em uma só rota</translation>
    </message>
    <message>
        <source>No plan was found that keeps each group of meters on one route. Add a reader, or load the list without groups.</source>
        <translation>Não foi encontrado um plano que mantenha cada grupo de medidores em uma só rota. Acrescente um leiturista, ou carregue a lista sem grupos.</translation>
    </message>
    <message>
        <source>No plan was found that fits the capacity. Allow more readers, or more time to solve.</source>
        <translation>Não foi encontrado um plano que respeite a capacidade. Permita mais leituristas ou mais tempo de cálculo.</translation>
    </message>
    <message>
        <source>No plan was found in which the reading and the driving between streets fit the shifts. Add a reader or a day, lengthen the shift, or allow more time to solve.</source>
        <translation>Não foi encontrado um plano em que a leitura e o deslocamento entre ruas caibam nas jornadas. Acrescente um leiturista ou um dia, aumente a jornada ou dê mais tempo ao cálculo.</translation>
    </message>
    <message>
        <source>No plan was found in which the reading and the walking between streets fit the shifts. Add a reader or a day, lengthen the shift, or allow more time to solve.</source>
        <translation>Não foi encontrado um plano em que a leitura e o percurso entre as ruas caibam nas jornadas. Acrescente um leiturista ou um dia, aumente a jornada ou dê mais tempo ao cálculo.</translation>
    </message>
    <message>
        <source>{whole}.{fraction}</source>
        <translation>{whole},{fraction}</translation>
    </message>
    <message>
        <source>Walking</source>
        <translation>Caminhada</translation>
    </message>
    <message>
        <source>Drive without reading</source>
        <translation>Trajeto sem leitura</translation>
    </message>
    <message>
        <source>for {street}: {meters}</source>
        <translation>para {street}: {meters}</translation>
    </message>
    <message>
        <source>1 meter to read</source>
        <translation>1 medidor a ler</translation>
    </message>
    <message>
        <source>{count} meters to read</source>
        <translation>{count} medidores a ler</translation>
    </message>
    <message>
        <source>{count} meters, first no. {first}, last no. {last}</source>
        <translation>{count} medidores, primeiro nº {first}, último nº {last}</translation>
    </message>
    <message>
        <source>1 meter, at no. {houses}</source>
        <translation>1 medidor, nº {houses}</translation>
    </message>
    <message>
        <source>{count} meters, at no. {houses}</source>
        <translation>{count} medidores, nº {houses}</translation>
    </message>
    <message>
        <source>{count} meters: {numbered} at no. {houses}, and {rest} with no number</source>
        <translation>{count} medidores: {numbered} no nº {houses}, e {rest} sem número</translation>
    </message>
    <message>
        <source>Mon Tue Wed Thu Fri Sat Sun</source>
        <translation>seg ter qua qui sex sáb dom</translation>
    </message>
    <message>
        <source>Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec</source>
        <translation>jan fev mar abr mai jun jul ago set out nov dez</translation>
    </message>
    <message>
        <source>cycle {code}</source>
        <translation>ciclo {code}</translation>
    </message>
    <message>
        <source>{name}, day {day}</source>
        <translation>{name}, dia {day}</translation>
    </message>
    <message>
        <source>Over the capacity: {routes}.</source>
        <translation>Acima da capacidade: {routes}.</translation>
    </message>
    <message>
        <source>Over their shifts: {routes}.</source>
        <translation>Acima da própria jornada: {routes}.</translation>
    </message>
    <message>
        <source>Over the shift of {shift}: {routes}.</source>
        <translation>Acima da jornada de {shift}: {routes}.</translation>
    </message>
    <message>
        <source>and {count} more</source>
        <translation>e mais {count}</translation>
    </message>
    <message>
        <source>{place}. The route starts {distance} away, to the {direction}</source>
        <translation>{place}. A rota começa a {distance} dali, a {direction}</translation>
    </message>
    <message>
        <source>{place}. The route ends {distance} away, to the {direction}</source>
        <translation>{place}. A rota termina a {distance} dali, a {direction}</translation>
    </message>
    <message>
        <source>Near {address}</source>
        <translation>Perto de {address}</translation>
    </message>
    <message>
        <source>At the point on the map</source>
        <translation>No ponto marcado no mapa</translation>
    </message>
    <message>
        <source>{street}, at {cross_street}</source>
        <translation>{street}, esquina com {cross_street}</translation>
    </message>
    <message>
        <source>{street}, at its dead end</source>
        <translation>{street}, no final sem saída</translation>
    </message>
    <message>
        <source>{distance} {direction} of {cross_street}</source>
        <translation>{distance} a {direction} de {cross_street}</translation>
    </message>
    <message>
        <source>about {distance} {direction} of {cross_street}</source>
        <translation>cerca de {distance} a {direction} de {cross_street}</translation>
    </message>
    <message>
        <source>near {address}</source>
        <translation>perto de {address}</translation>
    </message>
    <message>
        <source>near no. {number}</source>
        <translation>perto do nº {number}</translation>
    </message>
    <message>
        <source>north</source>
        <translation>norte</translation>
    </message>
    <message>
        <source>north-east</source>
        <translation>nordeste</translation>
    </message>
    <message>
        <source>east</source>
        <translation>leste</translation>
    </message>
    <message>
        <source>south-east</source>
        <translation>sudeste</translation>
    </message>
    <message>
        <source>south</source>
        <translation>sul</translation>
    </message>
    <message>
        <source>south-west</source>
        <translation>sudoeste</translation>
    </message>
    <message>
        <source>west</source>
        <translation>oeste</translation>
    </message>
    <message>
        <source>north-west</source>
        <translation>noroeste</translation>
    </message>
    <message>
        <source>{street}, at the point on the map</source>
        <translation>{street}, no ponto marcado no mapa</translation>
    </message>
    <message>
        <source>a footpath</source>
        <translation>passagem de pedestres</translation>
    </message>
    <message>
        <source>a flight of steps</source>
        <translation>escadaria</translation>
    </message>
    <message>
        <source>a track</source>
        <translation>estrada rural</translation>
    </message>
    <message>
        <source>a service road</source>
        <translation>via de serviço</translation>
    </message>
    <message>
        <source>a pedestrian street</source>
        <translation>rua de pedestres</translation>
    </message>
    <message>
        <source>an unnamed street</source>
        <translation>rua sem nome</translation>
    </message>
    <message>
        <source>junction {number}</source>
        <translation>nó {number}</translation>
    </message>
    <message>
        <source>the start of the loop</source>
        <translation>entrada do anel</translation>
    </message>
    <message>
        <source>the end of the street</source>
        <translation>fim da rua</translation>
    </message>
    <message>
        <source>a fork</source>
        <translation>bifurcação</translation>
    </message>
    <message>
        <source>{name} has no current routes. Load a meter list that has a column of cycles or routes.</source>
        <translation>{name} não tem rotas atuais. Carregue uma lista de medidores com uma coluna de ciclos ou de rotas.</translation>
    </message>
    <message>
        <source>No street is marked for reading. Mark some, or load the meter list.</source>
        <translation>Nenhuma rua está marcada para leitura. Marque algumas ou carregue a lista de medidores.</translation>
    </message>
    <message>
        <source>No open street joins all the meters of {route}. Reopen or draw one, or solve afresh.</source>
        <translation>Nenhuma rua liberada liga todos os medidores de {route}. Libere ou desenhe uma, ou calcule do zero.</translation>
    </message>
    <message>
        <source>Stops to read on foot: {count}. The walks take {time}, counted in the reading time.</source>
        <translation>Paradas para ler a pé: {count}. As caminhadas levam {time}, incluídos no tempo de leitura.</translation>
    </message>
    <message>
        <source>No road is driven faster than the crew&apos;s {kmh:g} km/h. Raise it to gain from main roads.</source>
        <translation>Nenhuma via é percorrida acima dos {kmh:g} km/h da equipe. Aumente essa velocidade para aproveitar as vias principais.</translation>
    </message>
    <message>
        <source>This district&apos;s turn restrictions and barriers are unknown, so a route may break them. Import the streets from OpenStreetMap to get them.</source>
        <translation>As restrições de conversão e as barreiras deste setor são desconhecidas, e uma rota pode infringi-las. Importe as ruas do OpenStreetMap para obtê-las.</translation>
    </message>
    <message>
        <source>Meters left out, since a vehicle cannot stop within a walk of {metres:g} m: {count} ({names}). They are listed with the unmatched rows.</source>
        <translation>Medidores deixados de fora, pois um veículo não pode parar a menos de {metres:g} m de caminhada: {count} ({names}). Eles constam entre as linhas não localizadas.</translation>
    </message>
    <message>
        <source>segment {id}</source>
        <translation>trecho {id}</translation>
    </message>
    <message>
        <source>Marked segments left out, since a vehicle cannot stop within a walk of {metres:g} m: {count} ({names}). Allow a longer walk, or plan these on foot.</source>
        <translation>Trechos marcados deixados de fora, pois um veículo não pode parar a menos de {metres:g} m de caminhada: {count} ({names}). Permita uma caminhada mais longa ou planeje-os a pé.</translation>
    </message>
    <message>
        <source>A vehicle cannot reach or cannot leave the depot. Set the depot again, on a road.</source>
        <translation>Um veículo não consegue chegar à base ou sair dela. Defina a base de novo, em uma via.</translation>
    </message>
    <message>
        <source>Some streets are cut off from the rest and need routes of their own: {streets}. Unmark them, draw a street to them, or plan for {readers} readers or more.</source>
        <translation>Algumas ruas estão isoladas das demais e precisam de rotas próprias: {streets}. Desmarque-as, desenhe uma rua até elas, ou planeje para {readers} leituristas ou mais.</translation>
    </message>
    <message>
        <source>{names} and {count} more</source>
        <translation>{names} e mais {count}</translation>
    </message>
    <message>
        <source>No path leads from the depot and back for {streets}. Solve it with open routes.</source>
        <translation>Não há caminho de ida e volta entre a base e {streets}. Calcule com rotas abertas.</translation>
    </message>
    <message>
        <source>A vehicle cannot reach or cannot leave {streets}. Unmark these, or read on foot.</source>
        <translation>Um veículo não consegue entrar ou sair de {streets}. Desmarque esses trechos ou faça a leitura a pé.</translation>
    </message>
    <message>
        <source>No open street leads to {streets}. Unmark these, reopen a street, or move the depot.</source>
        <translation>Nenhuma rua liberada leva a {streets}. Desmarque esses trechos, libere uma rua ou mude a base de lugar.</translation>
    </message>
    <message>
        <source>The demand of {streets} is above the capacity. It takes a capacity of {demand:g}.</source>
        <translation>A demanda de {streets} passa da capacidade. É preciso uma capacidade de {demand:g}.</translation>
    </message>
    <message>
        <source>Reading {streets} takes longer than a whole shift. Lengthen the shift to {minutes} minutes or more, or shorten the reading time.</source>
        <translation>A leitura de {streets} leva mais que uma jornada inteira. Aumente a jornada para {minutes} minutos ou mais, ou reduza o tempo de leitura.</translation>
    </message>
    <message>
        <source>The demand is {work:g}, and the readers can take {available:g}. Allow {readers} or more.</source>
        <translation>A demanda é {work:g}, e os leituristas atendem {available:g}. Permita {readers} ou mais.</translation>
    </message>
    <message>
        <source>The work takes at least {work} hours, and the crew has {available}. Plan for {readers} readers or more, add days, or lengthen the shift.</source>
        <translation>O trabalho leva pelo menos {work} horas, e a equipe tem {available}. Planeje com {readers} leituristas ou mais, acrescente dias ou aumente a jornada.</translation>
    </message>
    <message>
        <source>With {count} required segments, this problem is too large for the method. Choose ga.</source>
        <translation>Com {count} trechos a ler, este problema é grande demais para o método. Escolha o ga.</translation>
    </message>
    <message>
        <source>This problem has too many segments or routes for an integer program. Use the method ga for a plan, or the bound matching for a lower bound.</source>
        <translation>Este problema tem trechos ou rotas demais para programação inteira. Use o método ga para obter um plano, ou o limite matching para um limite inferior.</translation>
    </message>
    <message>
        <source>{path} is a folder. Give the name of a file.</source>
        <translation>{path} é uma pasta. Informe o nome de um arquivo.</translation>
    </message>
    <message>
        <source>{path} is read-only, and was left as it was. Save under another name.</source>
        <translation>{path} é somente leitura e ficou como estava. Salve com outro nome.</translation>
    </message>
    <message>
        <source>{path} is locked, and was left as it was. Close it in the other program, or use another name.</source>
        <translation>{path} está em uso e ficou como estava. Feche-o no outro programa ou use outro nome.</translation>
    </message>
    <message>
        <source>{path} was not written, because the disk is full. Free some space, or use another disk.</source>
        <translation>{path} não foi gravado porque o disco está cheio. Libere espaço ou use outro disco.</translation>
    </message>
    <message>
        <source>{path} was not written, because its folder is read-only. Choose another folder.</source>
        <translation>{path} não foi gravado porque a pasta é somente leitura. Escolha outra pasta.</translation>
    </message>
    <message>
        <source>{path} was not written, because its folder does not exist. Create it, or choose another.</source>
        <translation>{path} não foi gravado porque a pasta não existe. Crie-a ou escolha outra.</translation>
    </message>
    <message>
        <source>{path} was not written ({cause}). Choose another name or folder.</source>
        <translation>{path} não foi gravado ({cause}). Escolha outro nome ou outra pasta.</translation>
    </message>
    <message>
        <source>{path} was not written, because the district has a fault in its {part}. Undo the last change.</source>
        <translation>{path} não foi gravado porque o setor tem um defeito em {part}. Desfaça a última alteração.</translation>
    </message>
    <message>
        <source>There is not enough memory to open {path}. Close other programs, and try again.</source>
        <translation>Não há memória suficiente para abrir {path}. Feche outros programas e tente de novo.</translation>
    </message>
    <message>
        <source>{path} is empty. Open a backup, or import the map again.</source>
        <translation>{path} está vazio. Abra um backup ou importe o mapa de novo.</translation>
    </message>
    <message>
        <source>{path} is from a newer version of meterroute (format {version}). Update it to open the file.</source>
        <translation>{path} é de uma versão mais nova do meterroute (formato {version}). Atualize o programa para abrir o arquivo.</translation>
    </message>
    <message>
        <source>{path} is not a district. Choose a .mroute file, or import a map to make one.</source>
        <translation>{path} não é um setor. Escolha um arquivo .mroute ou importe um mapa para criar um.</translation>
    </message>
    <message>
        <source>{path} is damaged: it was cut short, or edited outside meterroute. Open a backup, or import the map again.</source>
        <translation>{path} está danificado: ficou incompleto ou foi editado fora do meterroute. Abra um backup ou importe o mapa de novo.</translation>
    </message>
    <message>
        <source>{path} is over the limit of {segments} segments, {meters} meters, {size} MB unpacked or {memory} MB in memory. Split the area into smaller districts.</source>
        <translation>{path} passa do limite de {segments} trechos, {meters} medidores, {size} MB descompactados ou {memory} MB na memória. Divida a área em setores menores.</translation>
    </message>
    <message>
        <source>{thousands},{units}</source>
        <translation>{thousands}.{units}</translation>
    </message>
    <message>
        <source>A column cannot hold “{name}”. Choose one of: {names}.</source>
        <translation>Uma coluna não pode conter “{name}”. Escolha entre: {names}.</translation>
    </message>
    <message>
        <source>The street names were taken from “{header}”.</source>
        <translation>Os nomes das ruas foram tirados de “{header}”.</translation>
    </message>
    <message>
        <source>No column of street names was found. Choose one of these: {columns}.</source>
        <translation>Nenhuma coluna de nomes de rua foi encontrada. Escolha uma destas: {columns}.</translation>
    </message>
    <message>
        <source>The lines have no names, so meters need coordinates. A Shapefile has its names in the .dbf file.</source>
        <translation>As linhas não têm nomes, então os medidores precisam de coordenadas. Um Shapefile guarda os nomes no arquivo .dbf.</translation>
    </message>
    <message>
        <source>Changes in the meter list</source>
        <translation>Mudanças na lista de medidores</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Try a shift of {time}</source>
        <translation>Tentar jornada de {time}</translation>
    </message>
    <message>
        <source>Use earlier days too</source>
        <translation>Usar também os dias anteriores</translation>
    </message>
    <message>
        <source>Use later days too</source>
        <translation>Usar também os dias seguintes</translation>
    </message>
    <message>
        <source>Allow overtime</source>
        <translation>Permitir hora extra</translation>
    </message>
    <message>
        <source>Add a stand-in</source>
        <translation>Incluir um substituto</translation>
    </message>
    <message>
        <source>Use as many readers as it takes</source>
        <translation>Usar quantos leituristas for preciso</translation>
    </message>
    <message>
        <source>Since the last meter list: {new} new, {gone} gone, {other} with another time or place.</source>
        <translation>Desde a última lista de medidores: novos, {new}; removidos, {gone}; com outro tempo ou local, {other}.</translation>
    </message>
    <message>
        <source>Who is away?</source>
        <translation>Quem está ausente?</translation>
    </message>
    <message>
        <source>There is no day {day} to re-plan. Give days from 1 to {days}.</source>
        <translation>Não há dia {day} para replanejar. Informe dias de 1 a {days}.</translation>
    </message>
    <message>
        <source>Crossing the street takes {seconds} seconds. Give a value from 0 to {most}.</source>
        <translation>Atravessar a rua leva {seconds} segundos. Informe um valor de 0 a {most}.</translation>
    </message>
    <message>
        <source>This is not a graph of streets. Give one that osmnx made, with its edges.</source>
        <translation>Isto não é um grafo de ruas. Informe um grafo criado pelo osmnx, com as suas arestas.</translation>
    </message>
    <message>
        <source>The graph</source>
        <translation>O grafo</translation>
    </message>
    <message>
        <source>In radio range</source>
        <translation>Ao alcance do rádio</translation>
    </message>
    <message>
        <source>This district does not hold the file of its meter list, so the rows are written as CSV. To get the file&apos;s own format, load the list again.</source>
        <translation>Este setor não guarda o arquivo da lista de medidores; as linhas são gravadas como CSV. Para obter o formato original, carregue a lista de novo.</translation>
    </message>
    <message>
        <source>The format of {name} cannot be written, so its rows and columns are written as {format}.</source>
        <translation>Não é possível gravar no formato de {name}; suas linhas e colunas são gravadas como {format}.</translation>
    </message>
    <message>
        <source>Rows that are on no route: {count}. They are left unchanged in this file, and no other row is given their sequence.</source>
        <translation>Linhas que não estão em nenhuma rota: {count}. Ficam inalteradas neste arquivo, e nenhuma outra linha recebe a sequência delas.</translation>
    </message>
    <message>
        <source>The district&apos;s copy of {name} does not fit its meters. Load the list again.</source>
        <translation>A cópia de {name} guardada no setor não corresponde aos medidores. Carregue a lista de novo.</translation>
    </message>
    <message>
        <source>{name} cannot be rewritten. Save it as CSV, and load that file.</source>
        <translation>Não é possível regravar {name}. Salve-o como CSV e carregue esse arquivo.</translation>
    </message>
    <message>
        <source>The code {code} does not fit its column in {name}. Give another, or widen the column.</source>
        <translation>O código {code} não cabe na sua coluna em {name}. Informe outro ou alargue a coluna.</translation>
    </message>
    <message>
        <source>The encoding of {name} has no letter “{letter}”. Give the route a code without it.</source>
        <translation>A codificação de {name} não tem a letra “{letter}”. Dê à rota um código sem ela.</translation>
    </message>
    <message>
        <source>{name} cannot be rewritten. Save it again in Excel as xlsx, and load that file.</source>
        <translation>Não é possível regravar {name}. Salve-o de novo no Excel como xlsx e carregue esse arquivo.</translation>
    </message>
    <message>
        <source>Drawing page {number} of {count}</source>
        <translation>Desenhando a página {number} de {count}</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Página {number} de {count}</translation>
    </message>
    <message>
        <source>Putting the current routes in their best order</source>
        <translation>Pondo as rotas atuais na melhor ordem</translation>
    </message>
    <message>
        <source>A saving can be shown only for a plan that is up to date. Solve again.</source>
        <translation>A economia só pode ser mostrada para um plano atualizado. Calcule de novo.</translation>
    </message>
    <message>
        <source>Report for the manager</source>
        <translation>Relatório para a gerência</translation>
    </message>
    <message>
        <source>Today&apos;s routes and the new plan</source>
        <translation>As rotas de hoje e o novo plano</translation>
    </message>
    <message>
        <source>Half of the days gain more, and half less. This day takes {before} today, and {after} as planned.</source>
        <translation>Metade dos dias ganha mais, e metade menos. Este dia leva {before} hoje, e {after} no plano.</translation>
    </message>
    <message>
        <source>A typical day</source>
        <translation>Um dia típico</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hoje</translation>
    </message>
    <message>
        <source>The new plan</source>
        <translation>O novo plano</translation>
    </message>
    <message>
        <source>Customers</source>
        <translation>Clientes</translation>
    </message>
    <message>
        <source>What the times assume</source>
        <translation>Premissas dos tempos</translation>
    </message>
    <message>
        <source>How long each route takes, the longest first</source>
        <translation>Quanto tempo leva cada rota, da mais longa à mais curta</translation>
    </message>
    <message>
        <source>Routes, customers and assumptions</source>
        <translation>Rotas, clientes e premissas</translation>
    </message>
    <message>
        <source>Today, in the best order</source>
        <translation>Hoje, na melhor ordem</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>Horas extras</translation>
    </message>
    <message>
        <source>Working time in a shift: {duration}</source>
        <translation>Tempo de trabalho na jornada: {duration}</translation>
    </message>
    <message>
        <source>The new plan takes as long as today&apos;s routes in their best order.</source>
        <translation>O novo plano leva o mesmo tempo que as rotas de hoje na melhor ordem.</translation>
    </message>
    <message>
        <source>The new plan saves {time} in each round of readings, or {share}.</source>
        <translation>O novo plano economiza {time} em cada rodada de leituras, ou {share}.</translation>
    </message>
    <message>
        <source>At {cost} an hour, it saves {amount} a year.</source>
        <translation>A {cost} por hora, economiza {amount} por ano.</translation>
    </message>
    <message>
        <source>The new plan takes {time} longer in each round of readings, or {share}.</source>
        <translation>O novo plano leva {time} a mais em cada rodada de leituras, ou {share}.</translation>
    </message>
    <message>
        <source>At {cost} an hour, it costs {amount} more a year.</source>
        <translation>A {cost} por hora, custa {amount} a mais por ano.</translation>
    </message>
    <message>
        <source>At {rounds} rounds a year, that is {hours} hours a year.</source>
        <translation>Com {rounds} rodadas por ano, são {hours} horas por ano.</translation>
    </message>
    <message>
        <source>That is in the currency of the hourly cost.</source>
        <translation>O valor está na moeda do custo por hora.</translation>
    </message>
    <message>
        <source>The plan is compared with the quicker of today&apos;s two orders, so no saving is overstated.</source>
        <translation>O plano é comparado com a mais rápida das duas ordens de hoje, para não exagerar a economia.</translation>
    </message>
    <message>
        <source>Today, as listed</source>
        <translation>Hoje, como na lista</translation>
    </message>
    <message>
        <source>Today, best order</source>
        <translation>Hoje, melhor ordem</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Mudança</translation>
    </message>
    <message>
        <source>Routes over their shift</source>
        <translation>Rotas acima da jornada</translation>
    </message>
    <message>
        <source>Balance: furthest from the mean</source>
        <translation>Equilíbrio: maior desvio da média</translation>
    </message>
    <message>
        <source>Keep their day and their route</source>
        <translation>Mantêm o dia e a rota</translation>
    </message>
    <message>
        <source>Keep their day, but change route and reader</source>
        <translation>Mantêm o dia, mas mudam de rota e de leiturista</translation>
    </message>
    <message>
        <source>Change day</source>
        <translation>Mudam de dia</translation>
    </message>
    <message>
        <source>… by {days} working days</source>
        <translation>… em {days} dias úteis</translation>
    </message>
    <message>
        <source>… by 1 working day</source>
        <translation>… em 1 dia útil</translation>
    </message>
    <message>
        <source>… by {days} working days or more</source>
        <translation>… em {days} dias úteis ou mais</translation>
    </message>
    <message>
        <source>New, with no route today</source>
        <translation>Novos, sem rota hoje</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Parcela</translation>
    </message>
    <message>
        <source>Readers walk at {speed}, by the shortest way on the map.</source>
        <translation>Os leituristas caminham a {speed}, pelo caminho mais curto do mapa.</translation>
    </message>
    <message>
        <source>Readers drive at each road&apos;s speed, and at most at {speed}.</source>
        <translation>Os leituristas dirigem na velocidade de cada via, e no máximo a {speed}.</translation>
    </message>
    <message>
        <source>Readers drive at {speed}, by the shortest way on the map.</source>
        <translation>Os leituristas dirigem a {speed}, pelo caminho mais curto do mapa.</translation>
    </message>
    <message>
        <source>A meter takes {seconds} seconds to read, on average.</source>
        <translation>A leitura de um medidor leva {seconds} segundos, em média.</translation>
    </message>
    <message>
        <source>A shift is {shift}. Breaks, and the journeys to and from a route, are not in the times.</source>
        <translation>A jornada é de {shift}. Os intervalos e os deslocamentos de ida e volta da rota não entram nos tempos.</translation>
    </message>
    <message>
        <source>A shift is {shift}. Routes start and end at the depot. Breaks are not in the times.</source>
        <translation>A jornada é de {shift}. As rotas começam e terminam na base. Os intervalos não entram nos tempos.</translation>
    </message>
    <message>
        <source>All times are worked out from the map and the meter list in the same way. None was measured.</source>
        <translation>Todos os tempos são calculados do mesmo modo, a partir do mapa e da lista de medidores. Nenhum foi medido.</translation>
    </message>
    <message>
        <source>&apos;As listed&apos; goes from meter to meter in the list&apos;s sequence. Readers may know a better way, so &apos;best order&apos; keeps each route&apos;s meters and puts them in the quickest order found.</source>
        <translation>&apos;Como na lista&apos; vai de medidor em medidor na sequência da lista. Os leituristas podem conhecer um caminho melhor, por isso a &apos;melhor ordem&apos; mantém os medidores de cada rota e os põe na ordem mais rápida encontrada.</translation>
    </message>
    <message>
        <source>Crossing the street takes {seconds} seconds.</source>
        <translation>Atravessar a rua leva {seconds} segundos.</translation>
    </message>
    <message>
        <source>Meters that are on no route, and in none of these figures: {count}.</source>
        <translation>Medidores que não estão em nenhuma rota, nem nestes números: {count}.</translation>
    </message>
    <message>
        <source>Every hour costs the same, overtime too.</source>
        <translation>Todas as horas custam o mesmo, inclusive as extras.</translation>
    </message>
    <message>
        <source>The sheets could not be prepared in {folder} ({cause}). Free some disk space.</source>
        <translation>Não foi possível preparar as folhas em {folder} ({cause}). Libere espaço no disco.</translation>
    </message>
    <message>
        <source>Printing page {number} of {count}</source>
        <translation>Imprimindo a página {number} de {count}</translation>
    </message>
    <message>
        <source>The sheets have {count} pages, and none is in the chosen range. Choose other pages.</source>
        <translation>As folhas têm {count} páginas, e nenhuma está no intervalo escolhido. Escolha outras páginas.</translation>
    </message>
    <message>
        <source>The printer did not take the sheets. Choose another, or export them as a PDF file.</source>
        <translation>A impressora não aceitou as folhas. Escolha outra, ou exporte-as em PDF.</translation>
    </message>
    <message>
        <source>Timing the current routes</source>
        <translation>Medindo as rotas atuais</translation>
    </message>
    <message>
        <source>Drawing the maps</source>
        <translation>Desenhando os mapas</translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>Antes e depois</translation>
    </message>
    <message>
        <source>Driving</source>
        <translation>Condução</translation>
    </message>
    <message>
        <source>Route code</source>
        <translation>Código da rota</translation>
    </message>
    <message>
        <source>Shifts and break</source>
        <translation>Jornadas e intervalo</translation>
    </message>
    <message>
        <source>Node {node} of the graph has no x and y. Give each node both, as osmnx does.</source>
        <translation>O nó {node} do grafo não tem x e y. Informe os dois em cada nó, como faz o osmnx.</translation>
    </message>
    <message>
        <source>The nodes do not fit the graph&apos;s coordinate system ({crs}). Set it in graph.graph[&quot;crs&quot;].</source>
        <translation>Os nós não correspondem ao sistema de coordenadas do grafo ({crs}). Defina-o em graph.graph[&quot;crs&quot;].</translation>
    </message>
    <message>
        <source>Of several layers, “{name}” was taken.</source>
        <translation>Entre várias camadas, foi usada “{name}”.</translation>
    </message>
    <message>
        <source>{file} has no layer of points or polygons &quot;{name}&quot;. Choose one of these: {layers}.</source>
        <translation>{file} não tem a camada de pontos ou polígonos &quot;{name}&quot;. Escolha uma destas: {layers}.</translation>
    </message>
    <message>
        <source>{file} has several layers of points or polygons: {layers}. Choose one of them.</source>
        <translation>{file} tem várias camadas de pontos ou polígonos: {layers}. Escolha uma delas.</translation>
    </message>
    <message>
        <source>{file} has no points or polygons. Choose the layer of meters, addresses or parcels.</source>
        <translation>{file} não tem pontos nem polígonos. Escolha a camada de medidores, endereços ou lotes.</translation>
    </message>
    <message>
        <source>“{header}” in {file} has one-way codes that are not known: {codes}. Use 1 or FT along the line, -1 or TF against it, and 0 or B for both ways.</source>
        <translation>“{header}” em {file} tem códigos de sentido desconhecidos: {codes}. Use 1 ou FT no sentido da linha, -1 ou TF no sentido contrário e 0 ou B para mão dupla.</translation>
    </message>
    <message>
        <source>Lines with these codes in “{header}” were taken as two-way: {codes}.</source>
        <translation>As linhas com estes códigos em “{header}” foram consideradas de mão dupla: {codes}.</translation>
    </message>
    <message>
        <source>The one-way rules were taken from “{header}”.</source>
        <translation>Os sentidos de mão única foram obtidos de “{header}”.</translation>
    </message>
    <message>
        <source>{file} is a history file, with every version of each street. Use an ordinary extract, or make one with “osmium time-filter”.</source>
        <translation>{file} é um arquivo de histórico, com todas as versões de cada rua. Use um extrato comum ou gere um com “osmium time-filter”.</translation>
    </message>
    <message>
        <source>Only the layer “{name}” was read. These may hold meters too: {layers}.</source>
        <translation>Só a camada “{name}” foi lida. Estas também podem ter medidores: {layers}.</translation>
    </message>
    <message>
        <source>{path} has no column of ids by which to find its meters in {layer}. Say which holds them.</source>
        <translation>{path} não tem uma coluna de códigos para achar seus medidores em {layer}. Informe qual coluna os contém.</translation>
    </message>
    <message>
        <source>{path} has no positions. Choose a layer of points or polygons, or a table of coordinates.</source>
        <translation>{path} não tem posições. Escolha uma camada de pontos ou polígonos, ou uma tabela de coordenadas.</translation>
    </message>
    <message>
        <source>No id in “{header}” of {path} was found in {layer}. Choose the columns that have the same ids.</source>
        <translation>Nenhum código de “{header}” em {path} foi encontrado em {layer}. Escolha as colunas que têm os mesmos códigos.</translation>
    </message>
    <message>
        <source>Rows that took their position from {layer}, by its column “{header}”: {count}.</source>
        <translation>Linhas cuja posição veio de {layer}, pela coluna “{header}”: {count}.</translation>
    </message>
    <message>
        <source>Rows with no position in {layer}: {count}. Lines: {some}.</source>
        <translation>Linhas sem posição em {layer}: {count}. Linhas: {some}.</translation>
    </message>
    <message>
        <source>Rows whose id is at several places in {layer}: {count}. Lines: {some}.</source>
        <translation>Linhas cujo código está em vários lugares em {layer}: {count}. Linhas: {some}.</translation>
    </message>
    <message>
        <source>Positions in {layer} with no row in the list: {count}. Ids: {some}.</source>
        <translation>Posições em {layer} sem linha na lista: {count}. Códigos: {some}.</translation>
    </message>
    <message>
        <source>{path} holds several tables: {names}. Unpack it, and choose one.</source>
        <translation>{path} contém várias tabelas: {names}. Descompacte-o e escolha uma.</translation>
    </message>
    <message>
        <source>Choose at least one working day of the week, from Monday to Sunday.</source>
        <translation>Escolha pelo menos um dia de trabalho na semana, de segunda a domingo.</translation>
    </message>
    <message>
        <source>The first date is in the year {year}. Give one from {first} to {last}.</source>
        <translation>A primeira data é do ano {year}. Informe uma de {first} a {last}.</translation>
    </message>
    <message>
        <source>The price of a U-turn in seconds</source>
        <translation>O custo de um retorno em segundos</translation>
    </message>
    <message>
        <source>The longest walk in metres</source>
        <translation>A caminhada mais longa em metros</translation>
    </message>
    <message>
        <source>The radio range is {metres:g} m. Give a value from {lowest} to {highest}.</source>
        <translation>O alcance do rádio é de {metres:g} m. Informe um valor de {lowest} a {highest}.</translation>
    </message>
    <message>
        <source>This route has no code. Load a meter list that has a column of routes.</source>
        <translation>Esta rota não tem código. Carregue uma lista de medidores com uma coluna de rotas.</translation>
    </message>
    <message>
        <source>Route {code} is in the meter list, and keeps its code. Choose a new route.</source>
        <translation>A rota {code} está na lista de medidores e mantém o seu código. Escolha uma rota nova.</translation>
    </message>
    <message>
        <source>The code &apos;{code}&apos; is empty or in use. Give another.</source>
        <translation>O código &apos;{code}&apos; está vazio ou em uso. Informe outro.</translation>
    </message>
    <message>
        <source>The list has {days} cycles, and up to {readers} routes in one: too many. Load it again, and check which columns hold the cycle and the route.</source>
        <translation>A lista tem {days} ciclos, e até {readers} rotas em um deles: é demais. Carregue-a de novo e confira quais colunas têm o ciclo e a rota.</translation>
    </message>
    <message>
        <source>{most} routes are too few: each day, lock and pin needs one. Allow {fewest} or more.</source>
        <translation>{most} rotas são poucas: cada dia, rota travada e trecho fixado precisa de uma. Permita {fewest} ou mais.</translation>
    </message>
    <message>
        <source>The order alone cannot do without {route}. Keep the list&apos;s routes, or let routes change.</source>
        <translation>Mudando só a ordem, não é possível dispensar {route}. Mantenha as rotas da lista, ou deixe as rotas mudarem.</translation>
    </message>
    <message>
        <source>No route may take the meters of {day}. Plan for more days, or let days change further.</source>
        <translation>Nenhuma rota pode receber os medidores de {day}. Planeje para mais dias, ou deixe os dias mudarem mais.</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Over the shift</source>
        <translation>Acima da jornada</translation>
    </message>
    <message>
        <source>As listed</source>
        <translation>Como na lista</translation>
    </message>
    <message>
        <source>Best order</source>
        <translation>Melhor ordem</translation>
    </message>
    <message>
        <source>New plan</source>
        <translation>Novo plano</translation>
    </message>
    <message>
        <source>The plan saves {time} on the current routes in their best order.</source>
        <translation>O plano economiza {time} em relação às rotas atuais na sua melhor ordem.</translation>
    </message>
    <message>
        <source>The plan takes {time} more than the current routes in their best order.</source>
        <translation>O plano leva {time} a mais que as rotas atuais na sua melhor ordem.</translation>
    </message>
    <message>
        <source>Meters that change route: {route} of {total}. That change day: {day}.</source>
        <translation>Medidores que mudam de rota: {route} de {total}. Que mudam de dia: {day}.</translation>
    </message>
    <message>
        <source>Every meter keeps its route and its day.</source>
        <translation>Todos os medidores mantêm a rota e o dia.</translation>
    </message>
    <message>
        <source>Meters that have no route in the list: {count}. A plan shares them out.</source>
        <translation>Medidores sem rota na lista: {count}. O plano os distribui.</translation>
    </message>
    <message>
        <source>Today&apos;s routes are timed as if driven, with a stop to read each meter and no radio.</source>
        <translation>Os tempos das rotas de hoje são calculados como se fossem feitas de veículo, parando para ler cada medidor e sem rádio.</translation>
    </message>
    <message>
        <source>If they are walked today, their real times and the saving differ.</source>
        <translation>Se hoje são feitas a pé, os tempos reais e a economia são outros.</translation>
    </message>
    <message>
        <source>Someone is away in the plan, but today&apos;s routes are timed with everyone at work.</source>
        <translation>Há alguém ausente no plano, mas as rotas de hoje são calculadas com todos trabalhando.</translation>
    </message>
    <message>
        <source>On {count} of {total} routes, the listed sequence takes over a shift and over twice the best order, so it is hardly what readers follow. Go by &apos;best order&apos;, not by &apos;as listed&apos;.</source>
        <translation>Em {count} de {total} rotas, a sequência da lista leva mais de uma jornada e mais que o dobro da melhor ordem; dificilmente os leituristas a seguem. Guie-se pela &apos;melhor ordem&apos;, e não pela ordem da lista.</translation>
    </message>
    <message>
        <source>A vehicle cannot stop within a walk of {metres:g} m. Allow a longer walk, or read it on foot.</source>
        <translation>Um veículo não pode parar a menos de {metres:g} m de caminhada. Permita uma caminhada mais longa ou leia-o a pé.</translation>
    </message>
    <message>
        <source>day off</source>
        <translation>folga</translation>
    </message>
    <message>
        <source>{value} is not a date. Give a datetime.date.</source>
        <translation>{value} não é uma data. Informe um datetime.date.</translation>
    </message>
    <message>
        <source>No holidays are known for &apos;{code}&apos;. Give a country&apos;s two-letter code, such as BR or US.</source>
        <translation>Não há feriados conhecidos para &apos;{code}&apos;. Informe o código de duas letras de um país, como BR ou US.</translation>
    </message>
    <message>
        <source>{country} has no region &apos;{region}&apos;. Give one of: {codes}.</source>
        <translation>{country} não tem a região &apos;{region}&apos;. Informe uma destas: {codes}.</translation>
    </message>
    <message>
        <source>A street needs from 2 to {most} points on the map. Give its two ends at least.</source>
        <translation>Uma rua precisa de 2 a {most} pontos no mapa. Informe ao menos as duas pontas.</translation>
    </message>
    <message>
        <source>These streets are joined to the rest already. Choose a street of an island.</source>
        <translation>Estas ruas já estão ligadas às demais. Escolha uma rua isolada.</translation>
    </message>
    <message>
        <source>There is no one-way rule {name}. Choose one of {choices}.</source>
        <translation>Não existe a regra de sentido {name}. Escolha entre {choices}.</translation>
    </message>
    <message>
        <source>There is a street there already. Draw the line where the map has none.</source>
        <translation>Já existe uma rua aí. Desenhe a linha onde o mapa não tem nenhuma.</translation>
    </message>
    <message>
        <source>The name is longer than {most} letters. Shorten it.</source>
        <translation>O nome tem mais de {most} letras. Encurte-o.</translation>
    </message>
    <message>
        <source>A benchmark has no map to change. Open a district.</source>
        <translation>Um benchmark não tem mapa para alterar. Abra um setor.</translation>
    </message>
    <message>
        <source>The map was updated. New segments, not marked: {added}. Segments gone: {removed}.</source>
        <translation>O mapa foi atualizado. Trechos novos, não marcados: {added}. Trechos que saíram: {removed}.</translation>
    </message>
    <message>
        <source>The new map has none of this district&apos;s streets. Choose a map of the same area.</source>
        <translation>O novo mapa não tem nenhuma rua deste setor. Escolha um mapa da mesma área.</translation>
    </message>
    <message>
        <source>Carrying the work over</source>
        <translation>Transferindo o trabalho</translation>
    </message>
    <message>
        <source>Marked segments that are no longer on the map: {count} ({names}).</source>
        <translation>Trechos marcados que não estão mais no mapa: {count} ({names}).</translation>
    </message>
    <message>
        <source>Closed segments that are no longer on the map: {count} ({names}).</source>
        <translation>Trechos interditados que não estão mais no mapa: {count} ({names}).</translation>
    </message>
    <message>
        <source>Pinned segments that are no longer on the map: {count} ({names}).</source>
        <translation>Trechos fixados que não estão mais no mapa: {count} ({names}).</translation>
    </message>
    <message>
        <source>Segments that you drew or corrected, and that could not be kept: {count} ({names}).</source>
        <translation>Trechos que você desenhou ou corrigiu e que não puderam ser mantidos: {count} ({names}).</translation>
    </message>
    <message>
        <source>Marked segments that are now cut off: {count} ({names}). Join or unmark them.</source>
        <translation>Trechos marcados que ficaram isolados: {count} ({names}). Ligue-os ou desmarque-os.</translation>
    </message>
    <message>
        <source>Meters whose street is gone are now unmatched: {count}. Lines: {lines}.</source>
        <translation>Medidores cuja rua saiu do mapa ficaram não localizados: {count}. Linhas: {lines}.</translation>
    </message>
    <message>
        <source>The depot&apos;s junction is gone, so the depot moved by {metres:.0f} m.</source>
        <translation>O cruzamento da base saiu do mapa, e a base foi deslocada em {metres:.0f} m.</translation>
    </message>
    <message>
        <source>Routes with none of their streets left: {count}.</source>
        <translation>Rotas que ficaram sem nenhuma de suas ruas: {count}.</translation>
    </message>
    <message>
        <source>The routes were kept, but no longer fit the streets. Re-plan to mend them.</source>
        <translation>As rotas foram mantidas, mas não correspondem mais às ruas. Replaneje para corrigi-las.</translation>
    </message>
    <message>
        <source>unnamed</source>
        <translation>sem nome</translation>
    </message>
    <message>
        <source>Its street is no longer on the map.</source>
        <translation>A rua dele não está mais no mapa.</translation>
    </message>
    <message>
        <source>Comparing the maps</source>
        <translation>Comparando os mapas</translation>
    </message>
    <message>
        <source>A route can be put in order only in a plan that is up to date. Solve first.</source>
        <translation>Só é possível ordenar uma rota em um plano atualizado. Calcule primeiro.</translation>
    </message>
    <message>
        <source>This route does not read that street. Choose one of its own.</source>
        <translation>Esta rota não lê essa rua. Escolha uma rua da própria rota.</translation>
    </message>
    <message>
        <source>No open street joins the route&apos;s streets in that order. Choose another order.</source>
        <translation>Nenhuma rua liberada liga as ruas da rota nessa ordem. Escolha outra ordem.</translation>
    </message>
    <message>
        <source>Spent on streets that are cut off from the rest, with only {time} of work: {routes}.</source>
        <translation>Gastas em ruas isoladas das demais, com apenas {time} de trabalho: {routes}.</translation>
    </message>
    <message>
        <source>Streets that are cut off from the rest will take routes of their own ({count}) for only {time} of work.</source>
        <translation>Ruas isoladas das demais ocuparão rotas próprias ({count}) para apenas {time} de trabalho.</translation>
    </message>
    <message>
        <source>Unmark {streets}, or draw a street that leads there.</source>
        <translation>Desmarque {streets}, ou desenhe uma rua que leve até lá.</translation>
    </message>
    <message>
        <source>then park, and read {streets} on foot ({distance} there and back, {time})</source>
        <translation>depois estacione e leia {streets} a pé ({distance} de ida e volta, {time})</translation>
    </message>
    <message>
        <source>first park, and read {streets} on foot ({distance} there and back, {time})</source>
        <translation>antes estacione e leia {streets} a pé ({distance} de ida e volta, {time})</translation>
    </message>
    <message>
        <source>Its coordinates</source>
        <translation>Coordenadas</translation>
    </message>
    <message>
        <source>Its house number</source>
        <translation>Número do imóvel</translation>
    </message>
    <message>
        <source>An address range</source>
        <translation>Faixa de numeração</translation>
    </message>
    <message>
        <source>Between neighbours</source>
        <translation>Entre vizinhos</translation>
    </message>
    <message>
        <source>Past the last number</source>
        <translation>Após o último número</translation>
    </message>
    <message>
        <source>Middle of the street</source>
        <translation>Meio da rua</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>À mão</translation>
    </message>
    <message>
        <source>It stays where you placed it, but the list now gives it another address or position.</source>
        <translation>Continua onde você o posicionou, mas a lista agora lhe dá outro endereço ou posição.</translation>
    </message>
    <message>
        <source>It lies {metres} m from the street in its address, so it was put on another.</source>
        <translation>Fica a {metres} m da rua do seu endereço, por isso foi posto em outra.</translation>
    </message>
    <message>
        <source>Water lies between it and its street.</source>
        <translation>Há água entre ele e a sua rua.</translation>
    </message>
    <message>
        <source>A railway lies between it and its street.</source>
        <translation>Há uma ferrovia entre ele e a sua rua.</translation>
    </message>
    <message>
        <source>A motorway, or another road that readers do not use, lies between it and its street.</source>
        <translation>Há uma rodovia, ou outra via que os leituristas não usam, entre ele e a sua rua.</translation>
    </message>
    <message>
        <source>On the map, this place has another city, district or postcode than the row.</source>
        <translation>No mapa, este lugar tem cidade, bairro ou CEP diferente do da linha.</translation>
    </message>
    <message>
        <source>The same address may also be {metres} m away.</source>
        <translation>O mesmo endereço também pode estar a {metres} m.</translation>
    </message>
    <message>
        <source>The map has its house number {metres} m from its coordinates.</source>
        <translation>O mapa tem o seu número a {metres} m das suas coordenadas.</translation>
    </message>
    <message>
        <source>Either part of its number could be the house.</source>
        <translation>Qualquer das partes do número pode ser a do imóvel.</translation>
    </message>
    <message>
        <source>Its street&apos;s name only resembles the one on the map.</source>
        <translation>O nome da sua rua é apenas parecido com o do mapa.</translation>
    </message>
    <message>
        <source>It lies {metres} m from its street.</source>
        <translation>Fica a {metres} m da sua rua.</translation>
    </message>
    <message>
        <source>The known house numbers here are few or out of order, so it may be {metres} m off.</source>
        <translation>Os números conhecidos aqui são poucos ou estão fora de ordem; o erro pode ser de {metres} m.</translation>
    </message>
    <message>
        <source>The house could be number {first} or number {second}. Write the flat as “Unit {flat}”, or leave it out.</source>
        <translation>O imóvel pode ser o número {first} ou o número {second}. Escreva o apartamento como “Apto {flat}”, ou omita-o.</translation>
    </message>
    <message>
        <source>The id is a duplicate of the one on line {line}, which is at another place.</source>
        <translation>O código repete o da linha {line}, que fica em outro lugar.</translation>
    </message>
    <message>
        <source>Its street is not marked for reading, and no route reads it on the way.</source>
        <translation>A rua dele não está marcada para leitura, e nenhuma rota o lê de passagem.</translation>
    </message>
    <message>
        <source>It has no radio, and no route stops on its street.</source>
        <translation>Ele não tem rádio, e nenhuma rota para na rua dele.</translation>
    </message>
    <message>
        <source>No route comes within {metres:g} m of it.</source>
        <translation>Nenhuma rota passa a até {metres:g} m dele.</translation>
    </message>
    <message>
        <source>No street that a van can drive comes within {metres:g} m of it. Read it on foot.</source>
        <translation>Nenhuma rua acessível a um veículo passa a até {metres:g} m dele. Faça a leitura a pé.</translation>
    </message>
    <message>
        <source>Radio reading needs a street map and a meter list. Import a map first.</source>
        <translation>A leitura por rádio precisa de um mapa de ruas e de uma lista de medidores. Importe antes um mapa.</translation>
    </message>
    <message>
        <source>By radio, the solve chooses each route&apos;s streets, so they cannot be moved or kept. Pin a street to a route or lock a route, and re-plan.</source>
        <translation>Na leitura por rádio, o cálculo escolhe as ruas de cada rota, e por isso elas não podem ser movidas nem mantidas. Fixe uma rua em uma rota ou trave uma rota, e replaneje.</translation>
    </message>
    <message>
        <source>At a range of {metres:g} m, {distance} of driving reads {count} of {rows} meters.</source>
        <translation>Com alcance de {metres:g} m, um percurso de {distance} lê {count} de {rows} medidores.</translation>
    </message>
    <message>
        <source>That saves at least {saving} ({percent:.0f}%) over driving every street with a meter ({distance} or more).</source>
        <translation>Isso economiza pelo menos {saving} ({percent:.0f}%) em relação a percorrer todas as ruas com medidor ({distance} ou mais).</translation>
    </message>
    <message>
        <source>Meters out of range, to be read another way: {count} ({ids}).</source>
        <translation>Medidores fora de alcance, a ler de outra forma: {count} ({ids}).</translation>
    </message>
    <message>
        <source>Radio reading needs the meters&apos; positions. Load the meter list first.</source>
        <translation>A leitura por rádio precisa da posição dos medidores. Carregue antes a lista de medidores.</translation>
    </message>
    <message>
        <source>Radio reading needs a vehicle. Choose one, or end radio reading.</source>
        <translation>A leitura por rádio precisa de um veículo. Escolha um ou desative a leitura por rádio.</translation>
    </message>
    <message>
        <source>A vehicle has no street to drive. Reopen a street, or move the depot.</source>
        <translation>Não há rua por onde o veículo possa passar. Libere uma rua ou mude a base de lugar.</translation>
    </message>
    <message>
        <source>A van must stop on {streets}, but cannot get there. Unmark these, or reopen a street.</source>
        <translation>O veículo precisa parar em {streets}, mas não consegue chegar lá. Desmarque esses trechos ou libere uma rua.</translation>
    </message>
    <message>
        <source>The stop on {streets} takes longer than a whole shift. Lengthen the shift.</source>
        <translation>A parada em {streets} leva mais que uma jornada inteira. Aumente a jornada.</translation>
    </message>
    <message>
        <source>The stops alone take longer than the crew has. Add a reader or a day, or lengthen the shift.</source>
        <translation>Só as paradas já levam mais tempo do que a equipe tem. Acrescente um leiturista ou um dia, ou aumente a jornada.</translation>
    </message>
    <message>
        <source>Away: {routes}. That work ({time}) does not fit into the others&apos; shifts.</source>
        <translation>Ausente: {routes}. Esse trabalho ({time}) não cabe nas jornadas dos demais.</translation>
    </message>
    <message>
        <source>Away: {routes}. On the same day, that work ({time}) does not fit into the others&apos; shifts.</source>
        <translation>Ausente: {routes}. No mesmo dia, esse trabalho ({time}) não cabe nas jornadas dos demais.</translation>
    </message>
    <message>
        <source>No plan of its own</source>
        <translation>Sem plano próprio</translation>
    </message>
    <message>
        <source>Our genetic algorithm</source>
        <translation>Nosso algoritmo genético</translation>
    </message>
    <message>
        <source>Genetic algorithm of 2016</source>
        <translation>Algoritmo genético de 2016</translation>
    </message>
    <message>
        <source>Randomised greedy search</source>
        <translation>Busca gulosa aleatorizada</translation>
    </message>
    <message>
        <source>Path scanning</source>
        <translation>Varredura de caminhos</translation>
    </message>
    <message>
        <source>Genetic algorithm of 2006</source>
        <translation>Algoritmo genético de 2006</translation>
    </message>
    <message>
        <source>Integer program in parts</source>
        <translation>Programa inteiro por partes</translation>
    </message>
    <message>
        <source>Ours, then an exact search</source>
        <translation>O nosso, depois busca exata</translation>
    </message>
    <message>
        <source>by radio: {count}</source>
        <translation>por rádio: {count}</translation>
    </message>
    <message>
        <source>stop and read by hand: {meters}</source>
        <translation>pare e faça a leitura manual: {meters}</translation>
    </message>
    <message>
        <source>Base map</source>
        <translation>Mapa de fundo</translation>
    </message>
    <message>
        <source>New street</source>
        <translation>Nova rua</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>Rename the street</source>
        <translation>Renomear a rua</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renomear</translation>
    </message>
    <message>
        <source>One-way rule</source>
        <translation>Sentido da rua</translation>
    </message>
    <message>
        <source>{path} cannot be opened. Check that the file is still there.</source>
        <translation>Não foi possível abrir {path}. Confira se o arquivo ainda está lá.</translation>
    </message>
    <message>
        <source>{name} has no tiles. Choose another file.</source>
        <translation>{name} não tem blocos. Escolha outro arquivo.</translation>
    </message>
    <message>
        <source>{name} has vector tiles. Choose a file of PNG, JPEG or WebP tiles.</source>
        <translation>{name} tem blocos vetoriais. Escolha um arquivo de blocos PNG, JPEG ou WebP.</translation>
    </message>
    <message>
        <source>{name} is not an MBTiles file, or is damaged. Choose another file.</source>
        <translation>{name} não é um arquivo MBTiles, ou está danificado. Escolha outro arquivo.</translation>
    </message>
    <message>
        <source>A tile address has the fields {fields}, and no other. For example: {example}</source>
        <translation>Um endereço de blocos tem os campos {fields}, e nenhum outro. Por exemplo: {example}</translation>
    </message>
    <message>
        <source>Name the district</source>
        <translation>Nomear o setor</translation>
    </message>
    <message>
        <source>{route} walks {distance} from {start} to {end}, though they are only {straight} apart. If the map lacks a way between them, draw it and solve again.</source>
        <translation>{route} caminha {distance} entre {start} e {end}, que ficam a apenas {straight} de distância. Se falta no mapa um caminho entre os dois pontos, desenhe-o e calcule de novo.</translation>
    </message>
    <message>
        <source>Other such detours: {count}.</source>
        <translation>Outros desvios assim: {count}.</translation>
    </message>
</context>
<context>
    <name>Adjusting</name>
    <message>
        <source>&amp;Move to another route…</source>
        <translation>Mover para &amp;outra rota…</translation>
    </message>
    <message>
        <source>Give the selected segments to another route, and reorder both routes now</source>
        <translation>Passa os trechos selecionados para outra rota e reordena as duas na hora</translation>
    </message>
    <message>
        <source>&amp;Pin to a route…</source>
        <translation>&amp;Fixar em uma rota…</translation>
    </message>
    <message>
        <source>Keep the selected segments on a route in every solve</source>
        <translation>Mantém os trechos selecionados em uma rota em todos os cálculos</translation>
    </message>
    <message>
        <source>&amp;Unpin</source>
        <translation>Des&amp;afixar</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Desafixar</translation>
    </message>
    <message>
        <source>&amp;Lock the chosen route</source>
        <translation>Tra&amp;var a rota escolhida</translation>
    </message>
    <message>
        <source>A solve keeps a locked route&apos;s streets and their order</source>
        <translation>O cálculo mantém as ruas de uma rota travada e a ordem delas</translation>
    </message>
    <message>
        <source>&amp;Who is away…</source>
        <translation>A&amp;usências…</translation>
    </message>
    <message>
        <source>Give no route to a reader who is ill or on leave</source>
        <translation>Não dar rota a um leiturista doente ou de folga</translation>
    </message>
    <message>
        <source>S&amp;hifts and break…</source>
        <translation>&amp;Jornadas e intervalo…</translation>
    </message>
    <message>
        <source>Give a reader another shift, or the crew a break</source>
        <translation>Dar outra jornada a um leiturista, ou um intervalo à equipe</translation>
    </message>
    <message>
        <source>Change the new route&apos;s c&amp;ode…</source>
        <translation>Alterar o códi&amp;go da rota nova…</translation>
    </message>
    <message>
        <source>Select the route&apos;s se&amp;gments</source>
        <translation>Selecionar os trec&amp;hos da rota</translation>
    </message>
    <message>
        <source>Show its route a&amp;nd directions</source>
        <translation>Mo&amp;strar a rota e o roteiro</translation>
    </message>
    <message>
        <source>Un&amp;lock the chosen route</source>
        <translation>Destra&amp;var a rota escolhida</translation>
    </message>
    <message>
        <source>Move to another route</source>
        <translation>Mover para outra rota</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>Moved to {route}, which now takes {time}. They are pinned there: right-click to unpin.</source>
        <translation>Movidos para {route}, que agora leva {time}. Ficam fixados lá: clique com o botão direito para desafixar.</translation>
    </message>
    <message>
        <source>Pin to a route</source>
        <translation>Fixar em uma rota</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fixar</translation>
    </message>
    <message>
        <source>Lock a route</source>
        <translation>Travar uma rota</translation>
    </message>
    <message>
        <source>Unlock a route</source>
        <translation>Destravar uma rota</translation>
    </message>
    <message>
        <source>Change who is away</source>
        <translation>Alterar as ausências</translation>
    </message>
    <message>
        <source>Change the shifts</source>
        <translation>Alterar as jornadas</translation>
    </message>
    <message>
        <source>Change a route&apos;s code</source>
        <translation>Alterar o código de uma rota</translation>
    </message>
</context>
<context>
    <name>AwayDialog</name>
    <message>
        <source>Tick who is ill or on leave. A re-plan shares their streets among the others on the same day.</source>
        <translation>Marque quem está doente ou de folga. O replanejamento divide as ruas entre os demais, no mesmo dia.</translation>
    </message>
    <message>
        <source>When they are back, untick them and re-plan: the usual routes return.</source>
        <translation>Quando voltarem, desmarque-os e replaneje: as rotas de sempre retornam.</translation>
    </message>
</context>
<context>
    <name>BaseMapDialog</name>
    <message>
        <source>As its provider asks. It is shown on the map</source>
        <translation>Como o fornecedor pede. Aparece no mapa</translation>
    </message>
    <message>
        <source>The closest level that the server has. Closer views enlarge it</source>
        <translation>O nível mais próximo que o servidor tem. Mais de perto, ele é ampliado</translation>
    </message>
    <message>
        <source>Address or file</source>
        <translation>Endereço ou arquivo</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Escolher um arquivo…</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Crédito</translation>
    </message>
    <message>
        <source>Highest zoom</source>
        <translation>Zoom máximo</translation>
    </message>
    <message>
        <source>Show an aerial photo or another map behind the streets. Give the XYZ address of a tile server that you may use, or an MBTiles file. Leave it empty for none.</source>
        <translation>Mostre uma foto aérea ou outro mapa atrás das ruas. Informe o endereço XYZ de um servidor de blocos (tiles) que você possa usar, ou um arquivo MBTiles. Deixe vazio para nenhum.</translation>
    </message>
    <message>
        <source>The address is saved in the district&apos;s file, with any key that is in it.</source>
        <translation>O endereço é salvo no arquivo do setor, com a chave que contiver.</translation>
    </message>
    <message>
        <source>Type the credit: whose photo or map it is.</source>
        <translation>Digite o crédito: de quem é a foto ou o mapa.</translation>
    </message>
</context>
<context>
    <name>BaseMapping</name>
    <message>
        <source>&amp;Aerial photo or base map…</source>
        <translation>Foto aérea ou &amp;mapa de fundo…</translation>
    </message>
    <message>
        <source>From your own tile server or MBTiles file</source>
        <translation>Do seu servidor de blocos ou arquivo MBTiles</translation>
    </message>
    <message>
        <source>Bas&amp;e map</source>
        <translation>Mapa de fund&amp;o</translation>
    </message>
    <message>
        <source>This district has a base map from {source}. It is loaded only if you agree.</source>
        <translation>Este setor tem um mapa de fundo de {source}. Ele só é carregado se você concordar.</translation>
    </message>
    <message>
        <source>Show it</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Change the base map</source>
        <translation>Mudar o mapa de fundo</translation>
    </message>
    <message>
        <source>The base map could not be loaded. {cause}</source>
        <translation>Não foi possível carregar o mapa de fundo. {cause}</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Tentar de novo</translation>
    </message>
    <message>
        <source>Change it…</source>
        <translation>Alterar…</translation>
    </message>
</context>
<context>
    <name>BeforeAfterDialog</name>
    <message>
        <source>The current routes, each in its best order</source>
        <translation>As rotas atuais, cada uma na sua melhor ordem</translation>
    </message>
    <message>
        <source>New plan</source>
        <translation>Novo plano</translation>
    </message>
    <message>
        <source>As listed, a reader goes from meter to meter in the list&apos;s sequence, by the shortest way.</source>
        <translation>Como na lista, o leiturista vai de medidor em medidor na sequência da lista, pelo caminho mais curto.</translation>
    </message>
</context>
<context>
    <name>CaseBrowser</name>
    <message>
        <source>Samples, which need no download</source>
        <translation>Exemplos, sem precisar baixar</translation>
    </message>
    <message>
        <source>Use local copies…</source>
        <translation>Usar cópias locais…</translation>
    </message>
    <message>
        <source>Download instead</source>
        <translation>Voltar a baixar</translation>
    </message>
    <message>
        <source>&amp;Set</source>
        <translation>&amp;Conjunto</translation>
    </message>
    <message>
        <source>Fetching {name}…</source>
        <translation>Buscando {name}…</translation>
    </message>
    <message>
        <source>These instances are made up, so nothing is published for them.</source>
        <translation>Estas instâncias são fictícias, por isso não há resultados publicados.</translation>
    </message>
    <message>
        <source>Instances by {authors}.</source>
        <translation>Instâncias de {authors}.</translation>
    </message>
    <message>
        <source>Results from: {papers}.</source>
        <translation>Resultados de: {papers}.</translation>
    </message>
    <message>
        <source>Files are read from {folder}.</source>
        <translation>Os arquivos são lidos de {folder}.</translation>
    </message>
    <message>
        <source>A file is downloaded when it is first opened.</source>
        <translation>Cada arquivo é baixado na primeira vez em que é aberto.</translation>
    </message>
    <message>
        <source>The folder that holds the benchmark files</source>
        <translation>A pasta que contém os arquivos de benchmark</translation>
    </message>
    <message>
        <source>from a depot</source>
        <translation>com base</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>Instância</translation>
    </message>
    <message>
        <source>Readers</source>
        <translation>Leituristas</translation>
    </message>
    <message>
        <source>Junctions</source>
        <translation>Nós</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Trechos</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>A ler</translation>
    </message>
    <message>
        <source>The least cost that the papers report.</source>
        <translation>O menor custo relatado nos artigos.</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Small graphs, open routes</source>
        <translation>Grafos pequenos, rotas abertas</translation>
    </message>
    <message>
        <source>Medium graphs, open routes</source>
        <translation>Grafos médios, rotas abertas</translation>
    </message>
    <message>
        <source>Country roads, open routes</source>
        <translation>Estradas rurais, rotas abertas</translation>
    </message>
    <message>
        <source>Hefei and Beijing, open routes</source>
        <translation>Hefei e Pequim, rotas abertas</translation>
    </message>
    <message>
        <source>Small graphs, from a depot</source>
        <translation>Grafos pequenos, a partir de uma base</translation>
    </message>
    <message>
        <source>Country roads, from a depot</source>
        <translation>Estradas rurais, a partir de uma base</translation>
    </message>
    <message>
        <source>Larger road networks, from a depot</source>
        <translation>Redes viárias maiores, a partir de uma base</translation>
    </message>
    <message>
        <source>Whole cities and regions, from a depot</source>
        <translation>Cidades e regiões inteiras, a partir de uma base</translation>
    </message>
    <message>
        <source>Medium graphs with one-way streets, from a depot</source>
        <translation>Grafos médios com ruas de mão única, a partir de uma base</translation>
    </message>
    <message>
        <source>Refuse collection with one-way streets, from a depot</source>
        <translation>Coleta de lixo com ruas de mão única, a partir de uma base</translation>
    </message>
    <message>
        <source>{title}: {count} cases ({name})</source>
        <translation>{title}: {count} casos ({name})</translation>
    </message>
    <message>
        <source>Best known costs from: {sources}.</source>
        <translation>Melhores custos conhecidos de: {sources}.</translation>
    </message>
    <message>
        <source>The lower bound as the papers print it. We have not proven it.</source>
        <translation>O limite inferior como consta nos artigos. Não o provamos.</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Publicado</translation>
    </message>
    <message>
        <source>Optimum</source>
        <translation>Ótimo</translation>
    </message>
    <message>
        <source>The source&apos;s cost, which equals its lower bound.</source>
        <translation>O custo da fonte, que é igual ao seu limite inferior.</translation>
    </message>
    <message>
        <source>Best known</source>
        <translation>Melhor conhecido</translation>
    </message>
    <message>
        <source>The least cost that the source lists. Later work may have done better.</source>
        <translation>O menor custo que a fonte lista. Trabalhos posteriores podem ter feito melhor.</translation>
    </message>
</context>
<context>
    <name>ChangeTable</name>
    <message>
        <source>New to read</source>
        <translation>Nova leitura</translation>
    </message>
    <message>
        <source>No longer read</source>
        <translation>Não é mais lida</translation>
    </message>
    <message>
        <source>Unnamed street</source>
        <translation>Rua sem nome</translation>
    </message>
    <message>
        <source>After a re-plan or a move, the streets that changed are here.</source>
        <translation>Depois de replanejar ou mover, as ruas que mudaram aparecem aqui.</translation>
    </message>
    <message>
        <source>By the last re-plan, and by your moves since</source>
        <translation>Pelo último replanejamento e, depois dele, por você</translation>
    </message>
    <message>
        <source>Part of {street}</source>
        <translation>Parte de {street}</translation>
    </message>
    <message>
        <source>Street</source>
        <translation>Rua</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Até</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Trechos</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Leitura</translation>
    </message>
    <message>
        <source>Meters</source>
        <translation>Medidores</translation>
    </message>
    <message>
        <source>House numbers</source>
        <translation>Números</translation>
    </message>
</context>
<context>
    <name>CompareDialog</name>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Choose the sizes, then Compare.</source>
        <translation>Escolha os tamanhos e clique em Comparar.</translation>
    </message>
    <message>
        <source>Each crew size is solved in turn, for up to {seconds} s.</source>
        <translation>Os tamanhos de equipe são calculados um por vez, por até {seconds} s cada.</translation>
    </message>
    <message>
        <source>Readers, from</source>
        <translation>Leituristas, de</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>Your plan now: readers {count}, {amount} in all.</source>
        <translation>Seu plano atual: leituristas {count}, {amount} no total.</translation>
    </message>
    <message>
        <source>Comparing crews</source>
        <translation>Comparando equipes</translation>
    </message>
    <message>
        <source>Does not fit: click for why</source>
        <translation>Não cabe: clique para ver por quê</translation>
    </message>
    <message>
        <source>Readers</source>
        <translation>Leituristas</translation>
    </message>
    <message>
        <source>Hours in all</source>
        <translation>Total de horas</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
    <message>
        <source>Deadhead</source>
        <translation>Sem leitura</translation>
    </message>
    <message>
        <source>Moving without reading</source>
        <translation>Percurso sem leitura</translation>
    </message>
    <message>
        <source>Longest day</source>
        <translation>Dia mais longo</translation>
    </message>
    <message>
        <source>Longest route</source>
        <translation>Rota mais longa</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Observações</translation>
    </message>
</context>
<context>
    <name>ConvergencePlot</name>
    <message>
        <source>The best plan over time; tidying may raise it. No plan goes below the dashed line.</source>
        <translation>O melhor plano ao longo do tempo; organizar as rotas pode elevá-lo. Nenhum plano fica abaixo da linha tracejada.</translation>
    </message>
    <message>
        <source>Working on the new plan…</source>
        <translation>Preparando o novo plano…</translation>
    </message>
    <message>
        <source>No plan below {cost}</source>
        <translation>Nenhum plano abaixo de {cost}</translation>
    </message>
    <message>
        <source>tidy plans from here</source>
        <translation>rotas organizadas</translation>
    </message>
</context>
<context>
    <name>CoordinatesDialog</name>
    <message>
        <source>Latitude, longitude</source>
        <translation>Latitude, longitude</translation>
    </message>
</context>
<context>
    <name>Correcting</name>
    <message>
        <source>&amp;Draw a missing street</source>
        <translation>Desen&amp;har uma rua que falta</translation>
    </message>
    <message>
        <source>Add a street or a footpath that the map lacks</source>
        <translation>Adiciona uma rua ou passagem que falta no mapa</translation>
    </message>
    <message>
        <source>&amp;Join to the rest</source>
        <translation>&amp;Juntar ao resto</translation>
    </message>
    <message>
        <source>Link the selected cut-off streets to the nearest street of the main network</source>
        <translation>Liga as ruas isoladas selecionadas à rua mais próxima da rede principal</translation>
    </message>
    <message>
        <source>R&amp;ename the street…</source>
        <translation>Ren&amp;omear a rua…</translation>
    </message>
    <message>
        <source>One-&amp;way rule…</source>
        <translation>Mão única ou du&amp;pla…</translation>
    </message>
    <message>
        <source>Draw a street</source>
        <translation>Desenhar uma rua</translation>
    </message>
    <message>
        <source>Click along the new street, and double-click its end. Backspace takes a point back.</source>
        <translation>Clique ao longo da nova rua e dê um clique duplo no fim. Backspace apaga o último ponto.</translation>
    </message>
    <message>
        <source>The new street meets no street of the main network, so no route can reach it.</source>
        <translation>A nova rua não toca nenhuma rua da rede principal, e nenhuma rota chega a ela.</translation>
    </message>
    <message>
        <source>Join it to the rest</source>
        <translation>Juntá-la ao resto</translation>
    </message>
    <message>
        <source>Join an island</source>
        <translation>Juntar ruas isoladas</translation>
    </message>
    <message>
        <source>Joined by the selected link. Check that a reader can pass there.</source>
        <translation>Ligadas pelo trecho selecionado. Confira se um leiturista pode passar ali.</translation>
    </message>
    <message>
        <source>Rename a street</source>
        <translation>Renomear uma rua</translation>
    </message>
    <message>
        <source>Change a one-way rule</source>
        <translation>Mudar o sentido de uma rua</translation>
    </message>
    <message>
        <source>Done: {change}.</source>
        <translation>Feito: {change}.</translation>
    </message>
    <message>
        <source>Match the meters again</source>
        <translation>Localizar os medidores de novo</translation>
    </message>
    <message>
        <source>Unmatched meters that the map now has a place for: {count}.</source>
        <translation>Medidores não localizados que agora têm lugar no mapa: {count}.</translation>
    </message>
    <message>
        <source>Place them</source>
        <translation>Posicioná-los</translation>
    </message>
</context>
<context>
    <name>CrewPanel</name>
    <message>
        <source>Crew</source>
        <translation>Equipe</translation>
    </message>
    <message>
        <source>Fewest that fit</source>
        <translation>O mínimo possível</translation>
    </message>
    <message>
        <source>The most routes on one day. Type 0 to find the fewest that fit.</source>
        <translation>O máximo de rotas em um dia. Digite 0 para encontrar o mínimo possível.</translation>
    </message>
    <message>
        <source>Billing days. Each reader has one route on each.</source>
        <translation>Dias de leitura do ciclo de faturamento. Cada leiturista faz uma rota por dia.</translation>
    </message>
    <message>
        <source>Without a depot, readers are dropped off and picked up</source>
        <translation>Sem base, o transporte deixa e busca os leituristas</translation>
    </message>
    <message>
        <source>Readers</source>
        <translation>Leituristas</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Dias</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Jornada</translation>
    </message>
    <message>
        <source>Travel</source>
        <translation>Locomoção</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidade</translation>
    </message>
    <message>
        <source>Start and end</source>
        <translation>Início e fim</translation>
    </message>
    <message>
        <source>Readers&apos; names…</source>
        <translation>Dar nomes…</translation>
    </message>
    <message>
        <source>Compare crews…</source>
        <translation>Comparar equipes…</translation>
    </message>
    <message>
        <source>Who does the work?</source>
        <translation>Quem faz o trabalho?</translation>
    </message>
    <message>
        <source>The longest that a route may take, from its start to its end</source>
        <translation>O máximo que uma rota pode durar, do início ao fim</translation>
    </message>
    <message>
        <source>Not timed</source>
        <translation>Não contada</translation>
    </message>
    <message>
        <source>The time to cross the street from one meter to the next. About 8 s in a town.</source>
        <translation>O tempo para atravessar a rua de um medidor ao seguinte. Cerca de 8 s em uma cidade.</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Calendário</translation>
    </message>
    <message>
        <source>Radio range</source>
        <translation>Alcance do rádio</translation>
    </message>
    <message>
        <source>Driving</source>
        <translation>Condução</translation>
    </message>
    <message>
        <source>Crossing</source>
        <translation>Travessia</translation>
    </message>
    <message>
        <source>Does it fit?</source>
        <translation>A equipe dá conta?</translation>
    </message>
    <message>
        <source>Change readers</source>
        <translation>Alterar os leituristas</translation>
    </message>
    <message>
        <source>Change days</source>
        <translation>Alterar os dias</translation>
    </message>
    <message>
        <source>Change the shift</source>
        <translation>Alterar a jornada</translation>
    </message>
    <message>
        <source>Change the speed</source>
        <translation>Alterar a velocidade</translation>
    </message>
    <message>
        <source>mph</source>
        <translation>mph</translation>
    </message>
    <message>
        <source>km/h</source>
        <translation>km/h</translation>
    </message>
    <message>
        <source>Anywhere</source>
        <translation>Em qualquer lugar</translation>
    </message>
    <message>
        <source>At the depot</source>
        <translation>Na base</translation>
    </message>
    <message>
        <source>Away: {routes}.</source>
        <translation>Ausência: {routes}.</translation>
    </message>
    <message>
        <source>No work yet</source>
        <translation>Ainda sem trabalho</translation>
    </message>
    <message>
        <source>The work does not fit</source>
        <translation>O trabalho não cabe</translation>
    </message>
    <message>
        <source>Readers: {count}</source>
        <translation>Leituristas: {count}</translation>
    </message>
    <message>
        <source>Fewest readers</source>
        <translation>Equipe mínima</translation>
    </message>
    <message>
        <source>{count} days</source>
        <translation>{count} dias</translation>
    </message>
    <message>
        <source>away: {count}</source>
        <translation>ausentes: {count}</translation>
    </message>
    <message>
        <source>Change the time to cross</source>
        <translation>Alterar o tempo de travessia</translation>
    </message>
    <message>
        <source>Break: {time}.</source>
        <translation>Intervalo: {time}.</translation>
    </message>
    <message>
        <source>Own shifts: {readers}.</source>
        <translation>Jornadas próprias: {readers}.</translation>
    </message>
    <message>
        <source>Name the readers</source>
        <translation>Dar nome aos leituristas</translation>
    </message>
</context>
<context>
    <name>CurrentRoutes</name>
    <message>
        <source>&amp;Before and after…</source>
        <translation>An&amp;tes e depois…</translation>
    </message>
    <message>
        <source>The routes that the meter list names, beside the plan</source>
        <translation>As rotas da lista de medidores, ao lado do plano</translation>
    </message>
    <message>
        <source>The list names today&apos;s routes. Each is being timed, as listed and in its best order. If you cancel, the meters stay loaded.</source>
        <translation>A lista indica as rotas de hoje. O tempo de cada uma está sendo calculado, na ordem da lista e na melhor ordem. Se você cancelar, os medidores continuam carregados.</translation>
    </message>
    <message>
        <source>Show the current routes</source>
        <translation>Mostrar as rotas atuais</translation>
    </message>
    <message>
        <source>Before and after</source>
        <translation>Antes e depois</translation>
    </message>
</context>
<context>
    <name>DatesDialog</name>
    <message>
        <source>Give each day of the plan a date</source>
        <translation>Dar uma data a cada dia do plano</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhum</translation>
    </message>
    <message>
        <source>First date</source>
        <translation>Primeira data</translation>
    </message>
    <message>
        <source>Working days</source>
        <translation>Dias de trabalho</translation>
    </message>
    <message>
        <source>Public holidays</source>
        <translation>Feriados</translation>
    </message>
    <message>
        <source>Untick a date to make it a day off.</source>
        <translation>Desmarque uma data para torná-la folga.</translation>
    </message>
    <message>
        <source>The whole country</source>
        <translation>O país inteiro</translation>
    </message>
</context>
<context>
    <name>Dating</name>
    <message>
        <source>Give each day a date, around weekends, holidays and days off</source>
        <translation>Dá uma data a cada dia, pulando fins de semana, feriados e folgas</translation>
    </message>
    <message>
        <source>&amp;Dates…</source>
        <translation>&amp;Datas…</translation>
    </message>
    <message>
        <source>Set the dates</source>
        <translation>Definir as datas</translation>
    </message>
</context>
<context>
    <name>Depot</name>
    <message>
        <source>Click the junction where every route starts and ends.</source>
        <translation>Clique no cruzamento onde todas as rotas começam e terminam.</translation>
    </message>
    <message>
        <source>&amp;Anywhere: readers are dropped off</source>
        <translation>Em &amp;qualquer lugar: o transporte deixa os leituristas</translation>
    </message>
    <message>
        <source>At a depot: &amp;click the map</source>
        <translation>Em uma base: &amp;clicar no mapa</translation>
    </message>
    <message>
        <source>At a depot: &amp;type its coordinates…</source>
        <translation>Em uma base: &amp;digitar as coordenadas…</translation>
    </message>
    <message>
        <source>At the &amp;benchmark&apos;s depot</source>
        <translation>Na base do &amp;benchmark</translation>
    </message>
    <message>
        <source>Change the depot</source>
        <translation>Alterar a base</translation>
    </message>
    <message>
        <source>Depot</source>
        <translation>Base</translation>
    </message>
</context>
<context>
    <name>DirectionTable</name>
    <message>
        <source>Previous step</source>
        <translation>Passo anterior</translation>
    </message>
    <message>
        <source>Play the route step by step</source>
        <translation>Reproduzir a rota passo a passo</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Próximo passo</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Directions</source>
        <translation>Roteiro</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Drag a street up or down. Right-click to reverse the route or start elsewhere.</source>
        <translation>Arraste uma rua para cima ou para baixo. Com o botão direito, inverta a rota ou mude o início.</translation>
    </message>
    <message>
        <source>&amp;Start here</source>
        <translation>&amp;Começar aqui</translation>
    </message>
    <message>
        <source>Read it &amp;earlier</source>
        <translation>Ler &amp;antes</translation>
    </message>
    <message>
        <source>Read it &amp;later</source>
        <translation>Ler &amp;depois</translation>
    </message>
    <message>
        <source>Break of {duration}</source>
        <translation>Intervalo de {duration}</translation>
    </message>
</context>
<context>
    <name>DistrictNameDialog</name>
    <message>
        <source>The name heads the route sheets and the report.</source>
        <translation>O nome aparece no topo das folhas de rota e do relatório.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Type a name for the district.</source>
        <translation>Digite um nome para o setor.</translation>
    </message>
</context>
<context>
    <name>DownloadDialog</name>
    <message>
        <source>A place, by its name</source>
        <translation>Um lugar, pelo nome</translation>
    </message>
    <message>
        <source>A box</source>
        <translation>Um retângulo</translation>
    </message>
    <message>
        <source>Neighbourhood, town, country</source>
        <translation>Bairro, cidade, país</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lugar</translation>
    </message>
    <message>
        <source>Which one?</source>
        <translation>Qual deles?</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Retângulo</translation>
    </message>
    <message>
        <source>Streets to read</source>
        <translation>Ruas a ler</translation>
    </message>
    <message>
        <source>The usual one</source>
        <translation>O padrão</translation>
    </message>
    <message>
        <source>Place names (Nominatim)</source>
        <translation>Nomes de lugares (Nominatim)</translation>
    </message>
    <message>
        <source>Streets (Overpass)</source>
        <translation>Ruas (Overpass)</translation>
    </message>
    <message>
        <source>The streets come from OpenStreetMap.</source>
        <translation>As ruas vêm do OpenStreetMap.</translation>
    </message>
    <message>
        <source>Servers</source>
        <translation>Servidores</translation>
    </message>
    <message>
        <source>Update the map</source>
        <translation>Atualizar o mapa</translation>
    </message>
    <message>
        <source>Downloading the streets</source>
        <translation>Baixando as ruas</translation>
    </message>
    <message>
        <source>Type the name of a place.</source>
        <translation>Digite o nome de um lugar.</translation>
    </message>
    <message>
        <source>Looking for the place</source>
        <translation>Procurando o lugar</translation>
    </message>
</context>
<context>
    <name>DrivingButton</name>
    <message>
        <source>Road speeds and turns…</source>
        <translation>Velocidades e retornos…</translation>
    </message>
    <message>
        <source>Change the driving</source>
        <translation>Alterar a condução</translation>
    </message>
</context>
<context>
    <name>DrivingDialog</name>
    <message>
        <source>mph</source>
        <translation>mph</translation>
    </message>
    <message>
        <source>km/h</source>
        <translation>km/h</translation>
    </message>
    <message>
        <source>Each road has its own speed</source>
        <translation>Cada via tem sua própria velocidade</translation>
    </message>
    <message>
        <source>Never faster than</source>
        <translation>Nunca acima de</translation>
    </message>
    <message>
        <source>Where the map has no speed limit:</source>
        <translation>Onde o mapa não tem limite de velocidade:</translation>
    </message>
    <message>
        <source>Restore the usual speeds</source>
        <translation>Restaurar as velocidades usuais</translation>
    </message>
    <message>
        <source>One way. Meters further from any stop are listed, and not read.</source>
        <translation>Só de ida. Medidores mais distantes de qualquer parada são listados, e não são lidos.</translation>
    </message>
    <message>
        <source>A U-turn at a junction must save</source>
        <translation>Um retorno em cruzamento deve poupar</translation>
    </message>
    <message>
        <source>Longest walk from the vehicle</source>
        <translation>Caminhada mais longa a partir do veículo</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>All routes</source>
        <translation>Todas as rotas</translation>
    </message>
    <message>
        <source>Only those still to print ({count})</source>
        <translation>Só as que falta imprimir ({count})</translation>
    </message>
    <message>
        <source>Only those changed since they were printed ({count})</source>
        <translation>Só as alteradas desde a impressão ({count})</translation>
    </message>
    <message>
        <source>All days of {name}</source>
        <translation>Todos os dias de {name}</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Carta</translation>
    </message>
    <message>
        <source>Compact: one sheet a route, on both sides</source>
        <translation>Compacto: uma folha por rota, frente e verso</translation>
    </message>
    <message>
        <source>Standard: the whole route, then its parts</source>
        <translation>Padrão: a rota inteira, depois as partes</translation>
    </message>
    <message>
        <source>Detailed: larger maps and type, more pages</source>
        <translation>Detalhado: mapas e letras maiores, mais páginas</translation>
    </message>
    <message>
        <source>Leave money out</source>
        <translation>Sem valores em dinheiro</translation>
    </message>
    <message>
        <source>In numbered parts, for a navigator</source>
        <translation>Em partes numeradas, para um navegador GPS</translation>
    </message>
    <message>
        <source>Only the rows that change</source>
        <translation>Só as linhas que mudam</translation>
    </message>
    <message>
        <source>Optional: the month or the date</source>
        <translation>Opcional: o mês ou a data</translation>
    </message>
    <message>
        <source>List the meters, with a box for each reading</source>
        <translation>Listar os medidores, com um campo para cada leitura</translation>
    </message>
    <message>
        <source>Black and white maps</source>
        <translation>Mapas em preto e branco</translation>
    </message>
    <message>
        <source>A separate file for each route</source>
        <translation>Um arquivo para cada rota</translation>
    </message>
    <message>
        <source>Semicolons and decimal commas, for Excel set that way</source>
        <translation>Ponto e vírgula e vírgula decimal, como no Excel em português</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Rotas</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Leiaute</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Cost of a reader&apos;s hour</source>
        <translation>Custo da hora do leiturista</translation>
    </message>
    <message>
        <source>Readings a year</source>
        <translation>Leituras por ano</translation>
    </message>
    <message>
        <source>Shift starts at</source>
        <translation>Início da jornada</translation>
    </message>
    <message>
        <source>On every page</source>
        <translation>Em cada página</translation>
    </message>
    <message>
        <source>Tick at least one route.</source>
        <translation>Marque pelo menos uma rota.</translation>
    </message>
    <message>
        <source>For a new round of readings, choose All routes: each needs blank boxes.</source>
        <translation>Para um novo ciclo de leituras, escolha Todas as rotas: cada uma precisa de campos em branco.</translation>
    </message>
    <message>
        <source>The plan is out of date.</source>
        <translation>O plano está desatualizado.</translation>
    </message>
    <message>
        <source>Only those that I tick ({count})</source>
        <translation>Só as que eu marcar ({count})</translation>
    </message>
</context>
<context>
    <name>ExportPanel</name>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Hand out the plan</source>
        <translation>Distribua o plano</translation>
    </message>
    <message>
        <source>For the readers</source>
        <translation>Para os leituristas</translation>
    </message>
    <message>
        <source>In need of a new sheet: {routes}.</source>
        <translation>Precisam de nova folha: {routes}.</translation>
    </message>
    <message>
        <source>The sheets that you last made still hold for every route.</source>
        <translation>As últimas folhas geradas continuam valendo para todas as rotas.</translation>
    </message>
    <message>
        <source>A map and numbered directions for each route, ready to print.</source>
        <translation>Um mapa e um roteiro numerado para cada rota, prontos para imprimir.</translation>
    </message>
    <message>
        <source>For billing</source>
        <translation>Para o faturamento</translation>
    </message>
    <message>
        <source>For the office</source>
        <translation>Para o escritório</translation>
    </message>
    <message>
        <source>CSV, GIS and other formats…</source>
        <translation>CSV, SIG e outros formatos…</translation>
    </message>
    <message>
        <source>Keep the district, to re-plan it when the meters change.</source>
        <translation>Guarde o setor para replanejar quando os medidores mudarem.</translation>
    </message>
    <message>
        <source>Save the district</source>
        <translation>Salvar o setor</translation>
    </message>
    <message>
        <source>There is no plan yet. Solve in step 4 first.</source>
        <translation>Ainda não há plano. Calcule primeiro, na etapa 4.</translation>
    </message>
    <message>
        <source>The plan is out of date. Re-plan in step 4 before you hand it out.</source>
        <translation>O plano está desatualizado. Replaneje na etapa 4 antes de distribuí-lo.</translation>
    </message>
    <message>
        <source>The plan is out of date. Solve again in step 4 before you hand it out.</source>
        <translation>O plano está desatualizado. Calcule de novo na etapa 4 antes de distribuí-lo.</translation>
    </message>
    <message>
        <source>No sheet yet: {routes}.</source>
        <translation>Ainda sem folha: {routes}.</translation>
    </message>
    <message>
        <source>The reading order has changed since you exported it. Export it again.</source>
        <translation>A ordem de leitura mudou desde que foi exportada. Exporte-a de novo.</translation>
    </message>
    <message>
        <source>Each meter&apos;s day, route and place in the reading order.</source>
        <translation>O dia, a rota e a posição de cada medidor na ordem de leitura.</translation>
    </message>
    <message>
        <source>The reading order needs a meter list, from step 2.</source>
        <translation>A ordem de leitura precisa de uma lista de medidores, da etapa 2.</translation>
    </message>
    <message>
        <source>Routes still to print: {count}</source>
        <translation>Rotas por imprimir: {count}</translation>
    </message>
    <message>
        <source>New reading order needed</source>
        <translation>Exportar nova ordem de leitura</translation>
    </message>
    <message>
        <source>Exported</source>
        <translation>Exportado</translation>
    </message>
    <message>
        <source>Sheets and files</source>
        <translation>Folhas e arquivos</translation>
    </message>
</context>
<context>
    <name>Exporting</name>
    <message>
        <source>Pri&amp;nt the sheets…</source>
        <translation>Im&amp;primir as folhas…</translation>
    </message>
    <message>
        <source>&amp;Other formats…</source>
        <translation>&amp;Outros formatos…</translation>
    </message>
    <message>
        <source>&amp;Picture of the map…</source>
        <translation>&amp;Imagem do mapa…</translation>
    </message>
    <message>
        <source>The plan is out of date: the district has changed since it was made. Its routes may miss streets, and its times may be wrong.</source>
        <translation>O plano está desatualizado: o setor mudou depois que ele foi feito. Podem faltar ruas nas rotas, e os tempos podem estar errados.</translation>
    </message>
    <message>
        <source>Export it anyway</source>
        <translation>Exportar mesmo assim</translation>
    </message>
    <message>
        <source>cover</source>
        <translation>cobertura</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Printing the sheets</source>
        <translation>Imprimindo as folhas</translation>
    </message>
    <message>
        <source>Pages sent to the printer: {count}.</source>
        <translation>Páginas enviadas à impressora: {count}.</translation>
    </message>
    <message>
        <source>Some of the files already exist, such as {name}. Replace them?</source>
        <translation>Alguns arquivos já existem, como {name}. Deseja substituí-los?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Substituir</translation>
    </message>
    <message>
        <source>Save the map</source>
        <translation>Salvar o mapa</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Imagem</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Desenho</translation>
    </message>
</context>
<context>
    <name>History</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Desfazer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Refazer</translation>
    </message>
    <message>
        <source>Undone: {change}.</source>
        <translation>Desfeito: {change}.</translation>
    </message>
    <message>
        <source>Done again: {change}.</source>
        <translation>Refeito: {change}.</translation>
    </message>
    <message>
        <source>&amp;Undo: {change}</source>
        <translation>&amp;Desfazer: {change}</translation>
    </message>
    <message>
        <source>&amp;Redo: {change}</source>
        <translation>&amp;Refazer: {change}</translation>
    </message>
</context>
<context>
    <name>ImportDialog</name>
    <message>
        <source>The whole map</source>
        <translation>O mapa inteiro</translation>
    </message>
    <message>
        <source>Inside a box</source>
        <translation>Dentro de um retângulo</translation>
    </message>
    <message>
        <source>Inside a boundary from a file</source>
        <translation>Dentro de um limite lido de um arquivo</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Procurar…</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Área</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Retângulo</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Streets to read</source>
        <translation>Ruas a ler</translation>
    </message>
    <message>
        <source>As the column&apos;s name says</source>
        <translation>Conforme o nome da coluna</translation>
    </message>
    <message>
        <source>As the file says, or a code such as EPSG:25832</source>
        <translation>O do arquivo, ou um código como EPSG:31982</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Camada</translation>
    </message>
    <message>
        <source>Street name column</source>
        <translation>Coluna do nome da rua</translation>
    </message>
    <message>
        <source>One-way column</source>
        <translation>Coluna de mão única</translation>
    </message>
    <message>
        <source>Reading time column</source>
        <translation>Coluna do tempo de leitura</translation>
    </message>
    <message>
        <source>Counted in</source>
        <translation>Unidade</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translation>Sistema de coordenadas</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificação</translation>
    </message>
    <message>
        <source>Update the map</source>
        <translation>Atualizar o mapa</translation>
    </message>
    <message>
        <source>Choose the file that holds the boundary.</source>
        <translation>Escolha o arquivo que contém o limite.</translation>
    </message>
    <message>
        <source>Importing {name}</source>
        <translation>Importando {name}</translation>
    </message>
    <message>
        <source>Reading the columns</source>
        <translation>Lendo as colunas</translation>
    </message>
    <message>
        <source>Find it for me</source>
        <translation>Detectar automaticamente</translation>
    </message>
    <message>
        <source>None: use the reading rate</source>
        <translation>Nenhuma: usar o ritmo de leitura</translation>
    </message>
    <message>
        <source>GIS files</source>
        <translation>Arquivos de SIG</translation>
    </message>
    <message>
        <source>Choose a boundary</source>
        <translation>Escolher um limite</translation>
    </message>
</context>
<context>
    <name>IslandWarning</name>
    <message>
        <source>Show them</source>
        <translation>Mostrá-las</translation>
    </message>
    <message>
        <source>Unmark them</source>
        <translation>Desmarcá-las</translation>
    </message>
    <message>
        <source>Unmark the streets that are cut off</source>
        <translation>Desmarcar as ruas isoladas</translation>
    </message>
</context>
<context>
    <name>LabDialog</name>
    <message>
        <source>Benchmark lab</source>
        <translation>Laboratório de benchmarks</translation>
    </message>
    <message>
        <source>&amp;Open this case</source>
        <translation>&amp;Abrir este caso</translation>
    </message>
    <message>
        <source>Show it on the map.</source>
        <translation>Mostra o caso no mapa.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
</context>
<context>
    <name>Loader</name>
    <message>
        <source>It has no tiles of this place at this scale.</source>
        <translation>Ele não tem blocos deste lugar nesta escala.</translation>
    </message>
    <message>
        <source>Its tiles are not pictures. It needs PNG, JPEG or WebP tiles.</source>
        <translation>Seus blocos não são imagens. São necessários blocos PNG, JPEG ou WebP.</translation>
    </message>
</context>
<context>
    <name>LocationsChoice</name>
    <message>
        <source>Points, parcels or buildings that have the same ids as the list</source>
        <translation>Pontos, lotes ou edificações com os mesmos códigos da lista</translation>
    </message>
    <message>
        <source>Take the positions from a GIS layer…</source>
        <translation>Obter as posições de uma camada SIG…</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Camada</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Its ids are in</source>
        <translation>Códigos na coluna</translation>
    </message>
    <message>
        <source>Reading {name}</source>
        <translation>Lendo {name}</translation>
    </message>
    <message>
        <source>Layers and tables</source>
        <translation>Camadas e tabelas</translation>
    </message>
    <message>
        <source>The meters&apos; positions</source>
        <translation>As posições dos medidores</translation>
    </message>
    <message>
        <source>Positions from {name}</source>
        <translation>Posições de {name}</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
</context>
<context>
    <name>MapCanvas</name>
    <message>
        <source>There is no map to save. Open a district first.</source>
        <translation>Não há mapa para salvar. Abra um setor primeiro.</translation>
    </message>
    <message>
        <source>Drawing the map…</source>
        <translation>Desenhando o mapa…</translation>
    </message>
</context>
<context>
    <name>MapPane</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Concluir</translation>
    </message>
    <message>
        <source>&amp;Pan</source>
        <translation>Na&amp;vegar</translation>
    </message>
    <message>
        <source>Drag to move the map, click to select</source>
        <translation>Arraste para mover o mapa, clique para selecionar</translation>
    </message>
    <message>
        <source>&amp;Box</source>
        <translation>&amp;Retângulo</translation>
    </message>
    <message>
        <source>Drag a box to select streets</source>
        <translation>Arraste um retângulo para selecionar ruas</translation>
    </message>
    <message>
        <source>&amp;Lasso</source>
        <translation>&amp;Laço</translation>
    </message>
    <message>
        <source>Draw around streets to select them</source>
        <translation>Contorne as ruas para selecioná-las</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Aproximar</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>A&amp;fastar</translation>
    </message>
    <message>
        <source>Show the whole &amp;district</source>
        <translation>Mostrar o &amp;setor inteiro</translation>
    </message>
    <message>
        <source>Zoom to the &amp;selection</source>
        <translation>En&amp;quadrar a seleção</translation>
    </message>
    <message>
        <source>&amp;Meters</source>
        <translation>Me&amp;didores</translation>
    </message>
    <message>
        <source>Street &amp;names</source>
        <translation>&amp;Nomes das ruas</translation>
    </message>
    <message>
        <source>B&amp;uildings</source>
        <translation>&amp;Edificações</translation>
    </message>
    <message>
        <source>Le&amp;gend</source>
        <translation>Le&amp;genda</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Buscar…</translation>
    </message>
    <message>
        <source>Read by: {routes}.</source>
        <translation>Quem lê: {routes}.</translation>
    </message>
</context>
<context>
    <name>MapUpdating</name>
    <message>
        <source>U&amp;pdate the map…</source>
        <translation>&amp;Atualizar o mapa…</translation>
    </message>
    <message>
        <source>Take newer streets, and keep the marks, meters and routes</source>
        <translation>Usar ruas mais recentes, mantendo as marcações, os medidores e as rotas</translation>
    </message>
    <message>
        <source>Opening {name}</source>
        <translation>Abrindo {name}</translation>
    </message>
    <message>
        <source>Update the map</source>
        <translation>Atualizar o mapa</translation>
    </message>
    <message>
        <source>Select the new streets</source>
        <translation>Selecionar as ruas novas</translation>
    </message>
    <message>
        <source>Where is the newer map? Your marks, meters, corrections and routes are kept.</source>
        <translation>Onde está o mapa mais recente? Suas marcações, medidores, correções e rotas serão mantidos.</translation>
    </message>
    <message>
        <source>In a file…</source>
        <translation>Em um arquivo…</translation>
    </message>
    <message>
        <source>Download it…</source>
        <translation>Baixar…</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Mapas</translation>
    </message>
</context>
<context>
    <name>MapWidget</name>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Click for its directions</source>
        <translation>Clique para ver o roteiro</translation>
    </message>
    <message>
        <source>Drag it to another street</source>
        <translation>Arraste-o para outra rua</translation>
    </message>
    <message>
        <source>Click to see its row, or to move it</source>
        <translation>Clique para ver sua linha ou movê-lo</translation>
    </message>
</context>
<context>
    <name>Marking</name>
    <message>
        <source>Mark as &amp;required</source>
        <translation>&amp;Marcar para leitura</translation>
    </message>
    <message>
        <source>Mark as &amp;not required</source>
        <translation>&amp;Desmarcar a leitura</translation>
    </message>
    <message>
        <source>Set the reading &amp;time…</source>
        <translation>Definir o &amp;tempo de leitura…</translation>
    </message>
    <message>
        <source>Read one &amp;side at a time</source>
        <translation>Ler um &amp;lado de cada vez</translation>
    </message>
    <message>
        <source>For a wide or busy street: each side is a segment of its own</source>
        <translation>Para uma rua larga ou movimentada: cada lado vira um trecho</translation>
    </message>
    <message>
        <source>Read both sides in one &amp;zigzag pass</source>
        <translation>Ler os dois lados em &amp;zigue-zague</translation>
    </message>
    <message>
        <source>&amp;Close to walking</source>
        <translation>&amp;Interditar a passagem</translation>
    </message>
    <message>
        <source>No route may pass here</source>
        <translation>Nenhuma rota pode passar por aqui</translation>
    </message>
    <message>
        <source>&amp;Open to walking</source>
        <translation>Li&amp;berar a passagem</translation>
    </message>
    <message>
        <source>The streets are marked. Segments of paths, tracks and service roads left out: {count}.</source>
        <translation>As ruas foram marcadas. Trechos de caminhos, trilhas e vias de serviço deixados de fora: {count}.</translation>
    </message>
    <message>
        <source>Mark them too</source>
        <translation>Marcar também</translation>
    </message>
    <message>
        <source>Closed segments stay unmarked. Open them first.</source>
        <translation>Trechos interditados continuam sem marcação. Libere-os primeiro.</translation>
    </message>
    <message>
        <source>&amp;Close to driving</source>
        <translation>&amp;Interditar a passagem de veículos</translation>
    </message>
    <message>
        <source>&amp;Open to driving</source>
        <translation>Li&amp;berar a passagem de veículos</translation>
    </message>
    <message>
        <source>Done: {change}. Press Esc to clear the selection.</source>
        <translation>Feito: {change}. Pressione Esc para limpar a seleção.</translation>
    </message>
    <message>
        <source>Set the reading time</source>
        <translation>Definir o tempo de leitura</translation>
    </message>
</context>
<context>
    <name>MayChange</name>
    <message>
        <source>The order only</source>
        <translation>Só a ordem</translation>
    </message>
    <message>
        <source>Routes, within each day</source>
        <translation>Rotas, no mesmo dia</translation>
    </message>
    <message>
        <source>Routes and days</source>
        <translation>Rotas e dias</translation>
    </message>
    <message>
        <source>How much may differ from the routes that the meter list names</source>
        <translation>O quanto pode mudar em relação às rotas da lista de medidores</translation>
    </message>
    <message>
        <source>The most cycles by which a customer&apos;s reading day may move</source>
        <translation>O máximo de ciclos que o dia de leitura de um cliente pode mudar</translation>
    </message>
    <message>
        <source>As today</source>
        <translation>Como hoje</translation>
    </message>
    <message>
        <source>Type a smaller number to see what fewer routes cost in customers moved</source>
        <translation>Digite um número menor para ver quantos clientes mudam com menos rotas</translation>
    </message>
    <message>
        <source>May change</source>
        <translation>Pode mudar</translation>
    </message>
    <message>
        <source>Days, by at most</source>
        <translation>Dias, no máximo</translation>
    </message>
    <message>
        <source>Routes in all</source>
        <translation>Total de rotas</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir rece&amp;nte</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Sai&amp;r</translation>
    </message>
    <message>
        <source>Settin&amp;gs</source>
        <translation>&amp;Configurações</translation>
    </message>
    <message>
        <source>&amp;Kilometres</source>
        <translation>&amp;Quilômetros</translation>
    </message>
    <message>
        <source>&amp;Miles</source>
        <translation>&amp;Milhas</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>&amp;Unidades</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>Igual ao &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Escuro</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>The language changes the next time that you start meterroute.</source>
        <translation>O idioma muda na próxima vez que você abrir o meterroute.</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>&amp;How to plan routes</source>
        <translation>&amp;Como planejar rotas</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>Atalhos de &amp;teclado</translation>
    </message>
    <message>
        <source>&amp;About meterroute</source>
        <translation>&amp;Sobre o meterroute</translation>
    </message>
    <message>
        <source>Start and &amp;end</source>
        <translation>Início e fi&amp;m</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>E&amp;xibir</translation>
    </message>
    <message>
        <source>&amp;Streets</source>
        <translation>&amp;Ruas</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plano</translation>
    </message>
</context>
<context>
    <name>MeterChangesDialog</name>
    <message>
        <source>Route</source>
        <translation>Rota</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Medidor</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Endereço</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Mudança</translation>
    </message>
    <message>
        <source>Save as CSV…</source>
        <translation>Salvar como CSV…</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Novo</translation>
    </message>
    <message>
        <source>Gone</source>
        <translation>Removido</translation>
    </message>
    <message>
        <source>unmatched</source>
        <translation>não localizado</translation>
    </message>
    <message>
        <source>{street} (segment {id})</source>
        <translation>{street} (trecho {id})</translation>
    </message>
</context>
<context>
    <name>MeterPreview</name>
    <message>
        <source>Meter id</source>
        <translation>Código do medidor</translation>
    </message>
    <message>
        <source>Street</source>
        <translation>Rua</translation>
    </message>
    <message>
        <source>House number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Whole address</source>
        <translation>Endereço completo</translation>
    </message>
    <message>
        <source>Latitude or northing</source>
        <translation>Latitude ou Norte (Y)</translation>
    </message>
    <message>
        <source>Longitude or easting</source>
        <translation>Longitude ou Leste (X)</translation>
    </message>
    <message>
        <source>Both coordinates</source>
        <translation>As duas coordenadas</translation>
    </message>
    <message>
        <source>Reading time</source>
        <translation>Tempo de leitura</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Ciclo</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Rota</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Sequência</translation>
    </message>
    <message>
        <source>City</source>
        <translation>Cidade</translation>
    </message>
    <message>
        <source>Part of the city</source>
        <translation>Bairro</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>CEP</translation>
    </message>
    <message>
        <source>Keep together by</source>
        <translation>Manter juntos por</translation>
    </message>
    <message>
        <source>Read by radio</source>
        <translation>Leitura por rádio</translation>
    </message>
    <message>
        <source>Meters with the same text in this column stay on one route</source>
        <translation>Medidores com o mesmo texto nesta coluna ficam na mesma rota</translation>
    </message>
    <message>
        <source>Walk each street with a meter from end to end</source>
        <translation>Percorrer de ponta a ponta cada rua com medidor</translation>
    </message>
    <message>
        <source>For readers who also look for unregistered connections</source>
        <translation>Para leituristas que também procuram ligações clandestinas</translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation>Graus</translation>
    </message>
    <message>
        <source>For coordinates in metres, give their EPSG code, such as EPSG:25832</source>
        <translation>Para coordenadas em metros, informe o código EPSG, como EPSG:31982</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translation>Sistema de coordenadas</translation>
    </message>
    <message>
        <source>Counted in</source>
        <translation>Unidade</translation>
    </message>
    <message>
        <source>If a row has no time</source>
        <translation>Se faltar o tempo</translation>
    </message>
    <message>
        <source>Notes for the reader</source>
        <translation>Observações</translation>
    </message>
    <message>
        <source>Current routes, towns and radio</source>
        <translation>Rotas atuais, localidades e rádio</translation>
    </message>
    <message>
        <source>Check which column holds what. An address or coordinates is enough. Notes go on the sheets.</source>
        <translation>Confira o que há em cada coluna. Basta o endereço ou as coordenadas. As observações saem nas folhas.</translation>
    </message>
    <message>
        <source>Putting the meters on their streets</source>
        <translation>Posicionando os medidores nas ruas</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulação</translation>
    </message>
    <message>
        <source>0 if the list has no header</source>
        <translation>0 se a lista não tiver cabeçalho</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificação</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Separador</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Camada</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Aba</translation>
    </message>
    <message>
        <source>The table looks wrong, or is in another layer</source>
        <translation>A tabela parece errada ou está em outra camada</translation>
    </message>
    <message>
        <source>Header on line</source>
        <translation>Cabeçalho na linha</translation>
    </message>
    <message>
        <source>The table looks wrong, or is on another sheet</source>
        <translation>A tabela parece errada ou está em outra aba</translation>
    </message>
    <message>
        <source>Reading the meter list</source>
        <translation>Lendo a lista de medidores</translation>
    </message>
    <message>
        <source>{name}, rows: {count}</source>
        <translation>{name}, linhas: {count}</translation>
    </message>
    <message>
        <source>As the layer says</source>
        <translation>O da camada</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Observações</translation>
    </message>
</context>
<context>
    <name>MeterTable</name>
    <message>
        <source>No meters to list.</source>
        <translation>Não há medidores para listar.</translation>
    </message>
    <message>
        <source>Place on the map</source>
        <translation>Posicionar no mapa</translation>
    </message>
    <message>
        <source>Choose one or more meters in the list, then click where they are</source>
        <translation>Escolha um ou mais medidores na lista e clique onde ficam</translation>
    </message>
    <message>
        <source>Keep here</source>
        <translation>Manter aqui</translation>
    </message>
    <message>
        <source>The place is right: keep it, with the next list too</source>
        <translation>O lugar está certo: mantê-lo, também com a próxima lista</translation>
    </message>
    <message>
        <source>Place as listed</source>
        <translation>Posicionar pela lista</translation>
    </message>
    <message>
        <source>Forget where you placed it, and go by its address or coordinates</source>
        <translation>Esquecer onde você o posicionou e seguir o endereço ou as coordenadas</translation>
    </message>
    <message>
        <source>Save as CSV…</source>
        <translation>Salvar como CSV…</translation>
    </message>
    <message>
        <source>Meters out of range</source>
        <translation>Medidores fora de alcance</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linha</translation>
    </message>
    <message>
        <source>The line in your file</source>
        <translation>A linha no seu arquivo</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Medidor</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Endereço</translation>
    </message>
    <message>
        <source>Placed by</source>
        <translation>Posicionado por</translation>
    </message>
    <message>
        <source>Setback</source>
        <translation>Recuo</translation>
    </message>
    <message>
        <source>How far it is from its street</source>
        <translation>A que distância fica da sua rua</translation>
    </message>
    <message>
        <source>Placed on</source>
        <translation>Posicionado em</translation>
    </message>
    <message>
        <source>Doubt</source>
        <translation>Dúvida</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Rota</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Observações</translation>
    </message>
    <message>
        <source>All meters</source>
        <translation>Todos os medidores</translation>
    </message>
    <message>
        <source>Unmatched meters</source>
        <translation>Medidores não localizados</translation>
    </message>
    <message>
        <source>Doubtful meters</source>
        <translation>Medidores duvidosos</translation>
    </message>
    <message>
        <source>Meters to list</source>
        <translation>Medidores a listar</translation>
    </message>
    <message>
        <source>Placed on, or why not</source>
        <translation>Onde ficou, ou o motivo</translation>
    </message>
</context>
<context>
    <name>Metering</name>
    <message>
        <source>Load a &amp;meter list…</source>
        <translation>&amp;Carregar lista de medidores…</translation>
    </message>
    <message>
        <source>From CSV, Excel or a GIS layer</source>
        <translation>De CSV, Excel ou uma camada SIG</translation>
    </message>
    <message>
        <source>Save the &amp;unmatched meters…</source>
        <translation>&amp;Salvar os medidores não localizados…</translation>
    </message>
    <message>
        <source>As CSV, each with its line and the reason</source>
        <translation>Em CSV, cada um com a linha e o motivo</translation>
    </message>
    <message>
        <source>As CSV, worst first, each with its place and the doubt</source>
        <translation>Em CSV, começando pelos piores, cada um com o seu lugar e a dúvida</translation>
    </message>
    <message>
        <source>A benchmark has no map to put meters on. Import a map first.</source>
        <translation>Um benchmark não tem mapa onde pôr medidores. Importe um mapa primeiro.</translation>
    </message>
    <message>
        <source>Reading {name}</source>
        <translation>Lendo {name}</translation>
    </message>
    <message>
        <source>Load the meter list</source>
        <translation>Carregar a lista de medidores</translation>
    </message>
    <message>
        <source>Place a meter</source>
        <translation>Posicionar um medidor</translation>
    </message>
    <message>
        <source>{names} and {count} more</source>
        <translation>{names} e mais {count}</translation>
    </message>
    <message>
        <source>Save the dou&amp;btful meters…</source>
        <translation>Salvar os medidores d&amp;uvidosos…</translation>
    </message>
    <message>
        <source>C&amp;hanges since the last list…</source>
        <translation>Muda&amp;nças desde a última lista…</translation>
    </message>
    <message>
        <source>Click the street from which a reader gets to {meter}</source>
        <translation>Clique na rua por onde o leiturista chega a {meter}</translation>
    </message>
    <message>
        <source>Now read from: {street}.</source>
        <translation>Agora é lido a partir de: {street}.</translation>
    </message>
    <message>
        <source>The dot stays on the building, and its line leads to that street.</source>
        <translation>O ponto fica no imóvel, e a sua linha leva a essa rua.</translation>
    </message>
    <message>
        <source>Keep a meter&apos;s place</source>
        <translation>Manter o lugar de um medidor</translation>
    </message>
    <message>
        <source>Place a meter as listed</source>
        <translation>Posicionar um medidor pela lista</translation>
    </message>
    <message>
        <source>List them</source>
        <translation>Listar</translation>
    </message>
    <message>
        <source>{name} - changed meters</source>
        <translation>{name} - medidores alterados</translation>
    </message>
    <message>
        <source>Meter lists</source>
        <translation>Listas de medidores</translation>
    </message>
    <message>
        <source>Load a meter list</source>
        <translation>Carregar lista de medidores</translation>
    </message>
    <message>
        <source>{name} - unmatched</source>
        <translation>{name} - não localizados</translation>
    </message>
    <message>
        <source>{name} - doubtful</source>
        <translation>{name} - duvidosos</translation>
    </message>
</context>
<context>
    <name>MetersPanel</name>
    <message>
        <source>Meters</source>
        <translation>Medidores</translation>
    </message>
    <message>
        <source>Show these streets</source>
        <translation>Mostrar essas ruas</translation>
    </message>
    <message>
        <source>List the unmatched meters</source>
        <translation>Listar os não localizados</translation>
    </message>
    <message>
        <source>To place one, choose it in the list, press Place on the map, and click its street.</source>
        <translation>Para posicionar um, escolha-o na lista, clique em Posicionar no mapa e depois na rua dele.</translation>
    </message>
    <message>
        <source>List the doubtful meters</source>
        <translation>Listar os medidores duvidosos</translation>
    </message>
    <message>
        <source>No list? Go on: the streets marked in step 1 are read at their reading rate.</source>
        <translation>Não tem lista? Siga em frente: as ruas marcadas na etapa 1 são lidas no ritmo de leitura definido.</translation>
    </message>
    <message>
        <source>Where are the meters?</source>
        <translation>Onde ficam os medidores?</translation>
    </message>
    <message>
        <source>Load a CSV file, a workbook or a GIS layer with each meter&apos;s address or coordinates. The streets that have meters become the required ones.</source>
        <translation>Carregue um arquivo CSV, uma planilha ou uma camada SIG com o endereço ou as coordenadas de cada medidor. As ruas com medidores passam a ser as ruas a ler.</translation>
    </message>
    <message>
        <source>A benchmark has demands in place of meters. Go on to the crew.</source>
        <translation>Um benchmark tem demandas em vez de medidores. Siga para a equipe.</translation>
    </message>
    <message>
        <source>Load a new meter list…</source>
        <translation>Carregar nova lista de medidores…</translation>
    </message>
    <message>
        <source>Load a meter list…</source>
        <translation>Carregar lista de medidores…</translation>
    </message>
    <message>
        <source>{matched} of {total} meters are on their streets. Reading them takes {time}.</source>
        <translation>{matched} de {total} medidores foram localizados nas ruas. A leitura deles leva {time}.</translation>
    </message>
    <message>
        <source>Unmatched meters: {rest}. They are on no route until you place them.</source>
        <translation>Medidores não localizados: {rest}. Eles ficam sem rota até você posicioná-los.</translation>
    </message>
    <message>
        <source>Doubtful meters: {count}. They will be read, but may be in the wrong place.</source>
        <translation>Medidores duvidosos: {count}. Serão lidos, mas podem estar no lugar errado.</translation>
    </message>
    <message>
        <source>Meters on streets that are cut off from the rest: {count}. Such a street takes up a reader&apos;s whole route. To avoid that, place its meters on a street that is joined to the others.</source>
        <translation>Medidores em ruas isoladas das demais: {count}. Uma rua assim ocupa a rota inteira de um leiturista. Para evitar isso, posicione os medidores em uma rua ligada às outras.</translation>
    </message>
    <message>
        <source>Meters on segments that are closed or not required, and so will not be read: {count}.</source>
        <translation>Medidores em trechos interditados ou não marcados, que não serão lidos: {count}.</translation>
    </message>
    <message>
        <source>Will not be read: {count}</source>
        <translation>Não serão lidos: {count}</translation>
    </message>
    <message>
        <source>{matched} of {total} matched</source>
        <translation>{matched} de {total} localizados</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Opcional</translation>
    </message>
    <message>
        <source>Not needed</source>
        <translation>Não se aplica</translation>
    </message>
</context>
<context>
    <name>NamesDialog</name>
    <message>
        <source>One name on each line, from reader 1 down. You can paste a column from a spreadsheet.</source>
        <translation>Um nome por linha, a partir do leiturista 1. Você pode colar uma coluna de uma planilha.</translation>
    </message>
    <message>
        <source>A route goes with its line, so {name} would get another reader&apos;s route. For someone who is ill or on leave, keep the name and use Who is away.</source>
        <translation>A rota acompanha a linha, e {name} ficaria com a rota de outro leiturista. Para quem está doente ou de folga, mantenha o nome e use Ausências.</translation>
    </message>
</context>
<context>
    <name>Naming</name>
    <message>
        <source>&amp;Name the district…</source>
        <translation>N&amp;omear o setor…</translation>
    </message>
</context>
<context>
    <name>NewStreetDialog</name>
    <message>
        <source>As the meter list has it, if it has a name</source>
        <translation>Como na lista de medidores, se tiver nome</translation>
    </message>
    <message>
        <source>A street</source>
        <translation>Uma rua</translation>
    </message>
    <message>
        <source>A one-way street, in the direction drawn</source>
        <translation>Uma rua de mão única, no sentido desenhado</translation>
    </message>
    <message>
        <source>A footpath, closed to vehicles</source>
        <translation>Uma passagem de pedestres, sem veículos</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
</context>
<context>
    <name>Notices</name>
    <message>
        <source>Dismiss</source>
        <translation>Dispensar</translation>
    </message>
</context>
<context>
    <name>OneWayDialog</name>
    <message>
        <source>One way: {heading}</source>
        <translation>Mão única: {heading}</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>Mão dupla</translation>
    </message>
    <message>
        <source>Which way may vehicles go? Readers on foot go either way.</source>
        <translation>Em que sentido os veículos podem passar? Leituristas a pé vão nos dois sentidos.</translation>
    </message>
</context>
<context>
    <name>Opening</name>
    <message>
        <source>Open the sa&amp;mple</source>
        <translation>Abrir o exe&amp;mplo</translation>
    </message>
    <message>
        <source>A real neighbourhood with a made-up meter list, ready to solve.</source>
        <translation>Um bairro real com uma lista fictícia de medidores, pronto para calcular.</translation>
    </message>
    <message>
        <source>&amp;Import a map…</source>
        <translation>&amp;Importar um mapa…</translation>
    </message>
    <message>
        <source>Start a district from an OpenStreetMap extract or your own GIS street lines.</source>
        <translation>Crie um setor com um recorte do OpenStreetMap ou com as ruas do seu SIG.</translation>
    </message>
    <message>
        <source>&amp;Download streets…</source>
        <translation>&amp;Baixar ruas…</translation>
    </message>
    <message>
        <source>Start a district from OpenStreetMap, by the name of the place.</source>
        <translation>Crie um setor com as ruas do OpenStreetMap, pelo nome do lugar.</translation>
    </message>
    <message>
        <source>&amp;Open a district…</source>
        <translation>&amp;Abrir um setor…</translation>
    </message>
    <message>
        <source>Go on with a district that you saved.</source>
        <translation>Continue um setor que você salvou.</translation>
    </message>
    <message>
        <source>Open a &amp;benchmark…</source>
        <translation>Abrir um benchmar&amp;k…</translation>
    </message>
    <message>
        <source>A research instance, as a file</source>
        <translation>Uma instância de pesquisa, em arquivo</translation>
    </message>
    <message>
        <source>Benchmark &amp;lab…</source>
        <translation>&amp;Laboratório de benchmarks…</translation>
    </message>
    <message>
        <source>Browse the standard sets, and race methods</source>
        <translation>Explore os conjuntos clássicos e compare métodos</translation>
    </message>
    <message>
        <source>Stop the solve first.</source>
        <translation>Pare o cálculo primeiro.</translation>
    </message>
    <message>
        <source>{name} is not a map or a district. If it is a meter list, import its streets first.</source>
        <translation>{name} não é um mapa nem um setor. Se for uma lista de medidores, importe as ruas primeiro.</translation>
    </message>
    <message>
        <source>meterroute closed with unsaved changes to {name} ({time}). Recover them?</source>
        <translation>O meterroute foi fechado com alterações não salvas em {name} ({time}). Deseja recuperá-las?</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Depois</translation>
    </message>
    <message>
        <source>Opening {name}</source>
        <translation>Abrindo {name}</translation>
    </message>
    <message>
        <source>Getting ready</source>
        <translation>Preparando</translation>
    </message>
    <message>
        <source>Districts and benchmarks</source>
        <translation>Setores e benchmarks</translation>
    </message>
    <message>
        <source>Open a district</source>
        <translation>Abrir um setor</translation>
    </message>
    <message>
        <source>Benchmarks</source>
        <translation>Benchmarks</translation>
    </message>
    <message>
        <source>Open a benchmark</source>
        <translation>Abrir um benchmark</translation>
    </message>
    <message>
        <source>Import a map</source>
        <translation>Importar um mapa</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Mapas</translation>
    </message>
    <message>
        <source>Laying out the benchmark</source>
        <translation>Montando o desenho do benchmark</translation>
    </message>
</context>
<context>
    <name>Ordering</name>
    <message>
        <source>Re&amp;verse the chosen route</source>
        <translation>&amp;Inverter a rota escolhida</translation>
    </message>
    <message>
        <source>St&amp;art its route here</source>
        <translation>Começar sua rota a&amp;qui</translation>
    </message>
    <message>
        <source>The route reads the selected segment first</source>
        <translation>A rota lê primeiro o trecho selecionado</translation>
    </message>
    <message>
        <source>Choose a route&apos;s start</source>
        <translation>Escolher o início de uma rota</translation>
    </message>
    <message>
        <source>Reorder a route</source>
        <translation>Reordenar uma rota</translation>
    </message>
    <message>
        <source>Reverse a route</source>
        <translation>Inverter uma rota</translation>
    </message>
    <message>
        <source>{change} longer: the route now takes {time}.</source>
        <translation>{change} a mais: a rota agora leva {time}.</translation>
    </message>
    <message>
        <source>{change} shorter: the route now takes {time}.</source>
        <translation>{change} a menos: a rota agora leva {time}.</translation>
    </message>
    <message>
        <source>No change in time: the route takes {time}.</source>
        <translation>O tempo não mudou: a rota leva {time}.</translation>
    </message>
    <message>
        <source>That is over the shift.</source>
        <translation>Isso passa da jornada.</translation>
    </message>
</context>
<context>
    <name>Outcome</name>
    <message>
        <source>List the changes</source>
        <translation>Listar as mudanças</translation>
    </message>
    <message>
        <source>Keep the old routes instead</source>
        <translation>Manter as rotas antigas</translation>
    </message>
    <message>
        <source>Re-plan moves other streets to make it fit.</source>
        <translation>Replanejar move outras ruas para que caiba.</translation>
    </message>
    <message>
        <source>Add a reader, or lengthen the shift.</source>
        <translation>Acrescente um leiturista, ou aumente a jornada.</translation>
    </message>
    <message>
        <source>New plan</source>
        <translation>Novo plano</translation>
    </message>
    <message>
        <source>Routes: {count}
Cost: {cost}, of which deadhead: {deadhead}</source>
        <translation>Rotas: {count}
Custo: {cost}, sendo {deadhead} sem leitura</translation>
    </message>
    <message>
        <source>Routes: {count}
In all: {time} and {distance}</source>
        <translation>Rotas: {count}
No total: {time} e {distance}</translation>
    </message>
    <message>
        <source>The current routes, each in its best order</source>
        <translation>As rotas atuais, cada uma na sua melhor ordem</translation>
    </message>
    <message>
        <source>Tidying was cut short: a full solve may be quicker. For the shortest plan, move the slider to the left.</source>
        <translation>A organização foi interrompida: um cálculo completo pode dar rotas mais rápidas. Para o plano mais curto, leve o controle para a esquerda.</translation>
    </message>
    <message>
        <source>A route takes from {least} to {most}.</source>
        <translation>Cada rota leva de {least} a {most}.</translation>
    </message>
    <message>
        <source>Improve the current routes to share the work out.</source>
        <translation>Melhore as rotas atuais para repartir o trabalho.</translation>
    </message>
    <message>
        <source>Other days may have room: set May change to “Routes and days”, and improve again.</source>
        <translation>Outros dias podem ter folga: em Pode mudar, escolha “Rotas e dias” e melhore de novo.</translation>
    </message>
    <message>
        <source>Today, in
best order</source>
        <translation>Hoje, na
melhor ordem</translation>
    </message>
    <message>
        <source>Today&apos;s figures are out of date. “Before and after” works them out again.</source>
        <translation>Os números de hoje estão desatualizados. “Antes e depois” os calcula de novo.</translation>
    </message>
    <message>
        <source>Segments that changed route: {moved} of {total}.</source>
        <translation>Trechos que mudaram de rota: {moved} de {total}.</translation>
    </message>
    <message>
        <source>In all, if nothing had moved: {time}.</source>
        <translation>No total, se nada tivesse mudado: {time}.</translation>
    </message>
    <message>
        <source>No segment changed route.</source>
        <translation>Nenhum trecho mudou de rota.</translation>
    </message>
    <message>
        <source>The old routes were over the shift: {routes}.</source>
        <translation>As rotas antigas passavam da jornada: {routes}.</translation>
    </message>
    <message>
        <source>Meters now read on another day: {count}.</source>
        <translation>Medidores agora lidos em outro dia: {count}.</translation>
    </message>
    <message>
        <source>Segments now read on another day: {count}.</source>
        <translation>Trechos agora lidos em outro dia: {count}.</translation>
    </message>
    <message>
        <source>Many streets moved, to keep the routes even and within the shift. The old routes can be kept if some overtime is allowed.</source>
        <translation>Muitas ruas mudaram, para manter as rotas equilibradas e dentro da jornada. As rotas antigas podem ser mantidas, com alguma hora extra.</translation>
    </message>
    <message>
        <source>Stopped before the routes were made tidy and even. Let a solve run longer.</source>
        <translation>Interrompido antes de organizar e equilibrar as rotas. Deixe o cálculo rodar por mais tempo.</translation>
    </message>
    <message>
        <source>There was no room or time to tidy the routes. Add a reader, or allow more time.</source>
        <translation>Faltou folga ou tempo para organizar as rotas. Acrescente um leiturista ou dê mais tempo.</translation>
    </message>
</context>
<context>
    <name>PageCount</name>
    <message>
        <source>Counting the pages…</source>
        <translation>Contando as páginas…</translation>
    </message>
</context>
<context>
    <name>PickList</name>
    <message>
        <source>Type to narrow the list</source>
        <translation>Digite para filtrar a lista</translation>
    </message>
    <message>
        <source>Hold Ctrl or Shift to choose several.</source>
        <translation>Segure Ctrl ou Shift para escolher vários.</translation>
    </message>
    <message>
        <source>Choose a line of the list first.</source>
        <translation>Escolha primeiro uma linha da lista.</translation>
    </message>
</context>
<context>
    <name>ProgressDialog</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Parando…</translation>
    </message>
</context>
<context>
    <name>QFileDialog</name>
    <message>
        <source>&amp;Look in:</source>
        <translation>&amp;Examinar:</translation>
    </message>
    <message>
        <source>Files of &amp;type:</source>
        <translation>Arquivos do &amp;tipo:</translation>
    </message>
</context>
<context>
    <name>RacePanel</name>
    <message>
        <source>The methods run in turn, each on one core, for this long.</source>
        <translation>Os métodos rodam um por vez, cada um em um núcleo, por este tempo.</translation>
    </message>
    <message>
        <source>&amp;Race</source>
        <translation>Co&amp;mparar</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>&amp;Parar</translation>
    </message>
    <message>
        <source>Open the &amp;best plan</source>
        <translation>Abrir o m&amp;elhor plano</translation>
    </message>
    <message>
        <source>Time for each</source>
        <translation>Tempo de cada um</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>Race the methods</source>
        <translation>Comparar os métodos</translation>
    </message>
    <message>
        <source>On the command line: {name}</source>
        <translation>Na linha de comando: {name}</translation>
    </message>
    <message>
        <source>This method does not cover the case.</source>
        <translation>Este método não se aplica ao caso.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
    <message>
        <source>Found after</source>
        <translation>Encontrado em</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Optimal</source>
        <translation>Ótimo</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Melhor</translation>
    </message>
</context>
<context>
    <name>ReadingTimeDialog</name>
    <message>
        <source>The same for each segment</source>
        <translation>Igual para cada trecho</translation>
    </message>
    <message>
        <source>By length</source>
        <translation>Pela extensão</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>The time spent at the meters, on top of driving the street.</source>
        <translation>O tempo gasto nos medidores, além do tempo de dirigir pela rua.</translation>
    </message>
    <message>
        <source>The time spent at the meters, on top of walking the street.</source>
        <translation>O tempo gasto nos medidores, além do tempo de percorrer a rua.</translation>
    </message>
</context>
<context>
    <name>ReadingWay</name>
    <message>
        <source>On foot</source>
        <translation>A pé</translation>
    </message>
    <message>
        <source>In a vehicle</source>
        <translation>De veículo</translation>
    </message>
    <message>
        <source>By radio, from a van</source>
        <translation>Por rádio, de veículo</translation>
    </message>
    <message>
        <source>A vehicle obeys the rules of the road and stays off footpaths. By radio, it only has to pass near each meter.</source>
        <translation>Um veículo respeita as regras de trânsito e não usa caminhos de pedestres. Por rádio, basta passar perto de cada medidor.</translation>
    </message>
    <message>
        <source>How near the van must pass. Among houses this is far less than the data sheet says.</source>
        <translation>A que distância o veículo deve passar. Entre casas, ela é bem menor que a da ficha técnica.</translation>
    </message>
    <message>
        <source>Change the way of travel</source>
        <translation>Alterar a locomoção</translation>
    </message>
    <message>
        <source>Change the radio range</source>
        <translation>Alterar o alcance do rádio</translation>
    </message>
</context>
<context>
    <name>RouteCodeDialog</name>
    <message>
        <source>This route is new. Its code goes on its sheet and to the billing system.</source>
        <translation>Esta rota é nova. O código vai para a folha de rota e para o faturamento.</translation>
    </message>
    <message>
        <source>Route code</source>
        <translation>Código da rota</translation>
    </message>
</context>
<context>
    <name>RouteTable</name>
    <message>
        <source>No routes yet. Solve in step 4.</source>
        <translation>Ainda não há rotas. Calcule na etapa 4.</translation>
    </message>
    <message>
        <source>Colour by route</source>
        <translation>Colorir por rota</translation>
    </message>
    <message>
        <source>Colour by day</source>
        <translation>Colorir por dia</translation>
    </message>
    <message>
        <source>Show all routes</source>
        <translation>Mostrar todas as rotas</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Travar</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Destravar</translation>
    </message>
    <message>
        <source>All days</source>
        <translation>Todos os dias</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Rota</translation>
    </message>
    <message>
        <source>Deadhead</source>
        <translation>Sem leitura</translation>
    </message>
    <message>
        <source>Moving without reading</source>
        <translation>Percurso sem leitura</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Observações</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demanda</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Leitura</translation>
    </message>
    <message>
        <source>Time at the meters</source>
        <translation>Tempo nos medidores</translation>
    </message>
    <message>
        <source>On the move</source>
        <translation>Em movimento</translation>
    </message>
    <message>
        <source>Time on the streets, deadhead included</source>
        <translation>Tempo nas ruas, incluindo o percurso sem leitura</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distância</translation>
    </message>
    <message>
        <source>The current route, in the list&apos;s sequence</source>
        <translation>A rota atual, na sequência da lista</translation>
    </message>
    <message>
        <source>The current route, in its best order</source>
        <translation>A rota atual, na sua melhor ordem</translation>
    </message>
    <message>
        <source>As listed</source>
        <translation>Como na lista</translation>
    </message>
    <message>
        <source>Best order</source>
        <translation>Melhor ordem</translation>
    </message>
    <message>
        <source>The total before the changes: the old route, with the new reading times</source>
        <translation>O total antes das mudanças: a rota antiga, com os novos tempos de leitura</translation>
    </message>
    <message>
        <source>Old route</source>
        <translation>Rota antiga</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>⚠ over shift as listed</source>
        <translation>⚠ passa da jornada como na lista</translation>
    </message>
    <message>
        <source>covers {readers}</source>
        <translation>cobre {readers}</translation>
    </message>
    <message>
        <source>no sheet yet</source>
        <translation>ainda sem folha</translation>
    </message>
    <message>
        <source>Meters</source>
        <translation>Medidores</translation>
    </message>
    <message>
        <source>⚠ over capacity</source>
        <translation>⚠ passa da capacidade</translation>
    </message>
    <message>
        <source>⚠ over shift</source>
        <translation>⚠ passa da jornada</translation>
    </message>
    <message>
        <source>locked</source>
        <translation>travada</translation>
    </message>
    <message>
        <source>needs a new sheet</source>
        <translation>precisa de nova folha</translation>
    </message>
</context>
<context>
    <name>RouteTicks</name>
    <message>
        <source>Type a reader or a day</source>
        <translation>Digite um leiturista ou dia</translation>
    </message>
    <message>
        <source>Tick those listed</source>
        <translation>Marcar as listadas</translation>
    </message>
    <message>
        <source>Untick them</source>
        <translation>Desmarcar</translation>
    </message>
</context>
<context>
    <name>Saving</name>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Salvar &amp;como…</translation>
    </message>
    <message>
        <source>Save the changes to {name}?</source>
        <translation>Deseja salvar as alterações em {name}?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salvar</translation>
    </message>
    <message>
        <source>Discard the changes</source>
        <translation>Descartar as alterações</translation>
    </message>
    <message>
        <source>{name} has changed on disk since you opened it. Saving would replace those changes.</source>
        <translation>{name} mudou no disco depois que você o abriu. Se salvar, essas alterações serão perdidas.</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>Salvar com outro nome…</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>Substituir</translation>
    </message>
    <message>
        <source>Districts</source>
        <translation>Setores</translation>
    </message>
    <message>
        <source>Save the district</source>
        <translation>Salvar o setor</translation>
    </message>
    <message>
        <source>Saving {name}</source>
        <translation>Salvando {name}</translation>
    </message>
    <message>
        <source>Saved {name}.</source>
        <translation>{name} foi salvo.</translation>
    </message>
    <message>
        <source>{name} has been changed on disk by another program.</source>
        <translation>{name} foi alterado no disco por outro programa.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recarregar</translation>
    </message>
    <message>
        <source>No recovery copy could be kept, so save your work soon. {cause}</source>
        <translation>Não foi possível guardar uma cópia de recuperação; salve seu trabalho logo. {cause}</translation>
    </message>
</context>
<context>
    <name>SearchBox</name>
    <message>
        <source>Find a street, meter or reader</source>
        <translation>Buscar rua, medidor ou leiturista</translation>
    </message>
    <message>
        <source>Nothing matches “{text}”.</source>
        <translation>Nada encontrado para “{text}”.</translation>
    </message>
</context>
<context>
    <name>SegmentTable</name>
    <message>
        <source>Show all</source>
        <translation>Mostrar todos</translation>
    </message>
    <message>
        <source>Clear the selection and list every segment</source>
        <translation>Limpa a seleção e lista todos os trechos</translation>
    </message>
    <message>
        <source>Selected: {count} of {total}</source>
        <translation>Selecionados: {count} de {total}</translation>
    </message>
    <message>
        <source>All segments: {total}</source>
        <translation>Todos os trechos: {total}</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sim</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Não</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Até</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>Demanda</translation>
    </message>
    <message>
        <source>Street</source>
        <translation>Rua</translation>
    </message>
    <message>
        <source>Road class</source>
        <translation>Tipo de via</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Extensão</translation>
    </message>
    <message>
        <source>Reading time</source>
        <translation>Tempo de leitura</translation>
    </message>
    <message>
        <source>Segment</source>
        <translation>Trecho</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>A ler</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Rota</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Observações</translation>
    </message>
    <message>
        <source>left side</source>
        <translation>lado esquerdo</translation>
    </message>
    <message>
        <source>right side</source>
        <translation>lado direito</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>interditado</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>fixado</translation>
    </message>
    <message>
        <source>cut off</source>
        <translation>isolado</translation>
    </message>
    <message>
        <source>changed route</source>
        <translation>mudou de rota</translation>
    </message>
    <message>
        <source>one way</source>
        <translation>mão única</translation>
    </message>
    <message>
        <source>drawn by hand</source>
        <translation>desenhado à mão</translation>
    </message>
</context>
<context>
    <name>Selecting</name>
    <message>
        <source>Select &amp;all</source>
        <translation>Selecionar &amp;tudo</translation>
    </message>
    <message>
        <source>Select n&amp;one</source>
        <translation>&amp;Limpar a seleção</translation>
    </message>
    <message>
        <source>Select by street &amp;name…</source>
        <translation>Selecionar por &amp;nome de rua…</translation>
    </message>
    <message>
        <source>Select by road &amp;class…</source>
        <translation>Selecionar por tipo de &amp;via…</translation>
    </message>
    <message>
        <source>Select the &amp;whole street</source>
        <translation>Selecionar a r&amp;ua inteira</translation>
    </message>
    <message>
        <source>Select the re&amp;quired segments</source>
        <translation>Selecionar os trechos a l&amp;er</translation>
    </message>
    <message>
        <source>Select the cut-off &amp;streets</source>
        <translation>Selecionar as ruas i&amp;soladas</translation>
    </message>
    <message>
        <source>Those that cannot be reached from the main network</source>
        <translation>As que não têm ligação com a malha principal</translation>
    </message>
    <message>
        <source>Select by street name</source>
        <translation>Selecionar por nome de rua</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Selecionar</translation>
    </message>
    <message>
        <source>Select by road class</source>
        <translation>Selecionar por tipo de via</translation>
    </message>
</context>
<context>
    <name>ShiftsDialog</name>
    <message>
        <source>Every day</source>
        <translation>Todos os dias</translation>
    </message>
    <message>
        <source>No break</source>
        <translation>Sem intervalo</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Jornada</translation>
    </message>
    <message>
        <source>Everyone has the crew&apos;s shift.</source>
        <translation>Todos têm a jornada da equipe.</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>Leiturista</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Dia</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>It is part of the shift, and falls near the middle of each route.</source>
        <translation>Faz parte da jornada e cai perto do meio de cada rota.</translation>
    </message>
    <message>
        <source>Readers with a shift of their own</source>
        <translation>Leituristas com jornada própria</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Definir</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
</context>
<context>
    <name>SolvePanel</name>
    <message>
        <source>Solve</source>
        <translation>Calcular</translation>
    </message>
    <message>
        <source>Re-plan</source>
        <translation>Replanejar</translation>
    </message>
    <message>
        <source>Choose a route in the table to see its directions and play them.</source>
        <translation>Escolha uma rota na tabela para ver o roteiro e reproduzi-lo.</translation>
    </message>
    <message>
        <source>To adjust the plan, select streets on the map:</source>
        <translation>Para ajustar o plano, selecione ruas no mapa:</translation>
    </message>
    <message>
        <source>Move to…</source>
        <translation>Mover para…</translation>
    </message>
    <message>
        <source>Pin…</source>
        <translation>Fixar…</translation>
    </message>
    <message>
        <source>Plan the routes</source>
        <translation>Planeje as rotas</translation>
    </message>
    <message>
        <source>Solve afresh</source>
        <translation>Calcular do zero</translation>
    </message>
    <message>
        <source>The search takes up to {seconds} s. You can stop it sooner and keep the best plan.</source>
        <translation>A busca leva até {seconds} s. Você pode parar antes e ficar com o melhor plano.</translation>
    </message>
    <message>
        <source>Meanwhile, the table shows the earlier plan.</source>
        <translation>Enquanto isso, a tabela mostra o plano anterior.</translation>
    </message>
    <message>
        <source>Meters out of range: {count}</source>
        <translation>Medidores fora de alcance: {count}</translation>
    </message>
    <message>
        <source>Routes: {count} · {total} in all</source>
        <translation>Rotas: {count} · {total} no total</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Desatualizado</translation>
    </message>
    <message>
        <source>Too long: {routes}</source>
        <translation>Longa demais: {routes}</translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation>Ainda sem plano</translation>
    </message>
    <message>
        <source>The shortest routes come first. Making them tidy then adds a little time.</source>
        <translation>As rotas mais curtas vêm primeiro. Organizá-las acrescenta depois um pouco de tempo.</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Custo</translation>
    </message>
    <message>
        <source>Getting ready…</source>
        <translation>Preparando…</translation>
    </message>
</context>
<context>
    <name>SolveSettings</name>
    <message>
        <source>Tidiness</source>
        <translation>Organização</translation>
    </message>
    <message>
        <source>Tidy routes keep to their own area and take equally long, for a little more time</source>
        <translation>Rotas organizadas ficam na própria área e têm a mesma duração, por um pouco mais de tempo</translation>
    </message>
    <message>
        <source>Least walking</source>
        <translation>Menor percurso</translation>
    </message>
    <message>
        <source>Tidiest</source>
        <translation>Mais organizadas</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>The first is the one to plan with. The others come from research papers.</source>
        <translation>O primeiro é o indicado para planejar. Os outros vêm de artigos de pesquisa.</translation>
    </message>
    <message>
        <source>Another seed leads the search to another plan</source>
        <translation>Outra semente leva a busca a outro plano</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Tempo máximo</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Threads</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avançado</translation>
    </message>
    <message>
        <source>Least driving</source>
        <translation>Rodar menos</translation>
    </message>
</context>
<context>
    <name>Solving</name>
    <message>
        <source>&amp;Solve</source>
        <translation>&amp;Calcular as rotas</translation>
    </message>
    <message>
        <source>Plan the routes from scratch</source>
        <translation>Planeja as rotas do zero</translation>
    </message>
    <message>
        <source>&amp;Re-plan with few changes</source>
        <translation>&amp;Replanejar com poucas mudanças</translation>
    </message>
    <message>
        <source>Start from this plan, and move a street only where the crew or the shift calls for it</source>
        <translation>Partir deste plano e mover uma rua só quando a equipe ou a jornada exigir</translation>
    </message>
    <message>
        <source>Re-plan, &amp;keeping every street with its reader</source>
        <translation>Replanejar mante&amp;ndo cada rua com seu leiturista</translation>
    </message>
    <message>
        <source>Only new streets are shared out. A route may run over its shift</source>
        <translation>Só as ruas novas são distribuídas. Uma rota pode passar da jornada</translation>
    </message>
    <message>
        <source>&amp;Improve the current routes</source>
        <translation>Me&amp;lhorar as rotas atuais</translation>
    </message>
    <message>
        <source>Start from the routes that the meter list names</source>
        <translation>Partir das rotas da lista de medidores</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>&amp;Parar</translation>
    </message>
    <message>
        <source>Stop and keep the best plan so far</source>
        <translation>Parar e ficar com o melhor plano</translation>
    </message>
    <message>
        <source>&amp;Compare crews…</source>
        <translation>Comparar &amp;equipes…</translation>
    </message>
    <message>
        <source>Solve for a few crew sizes, side by side</source>
        <translation>Calcula para alguns tamanhos de equipe, lado a lado</translation>
    </message>
    <message>
        <source>Stopping the search</source>
        <translation>Parando a busca</translation>
    </message>
    <message>
        <source>Everyone is back. The crew had {usual} readers before, and has {now} with the stand-ins.</source>
        <translation>Todos voltaram. A equipe tinha {usual} leituristas, e tem {now} com os substitutos.</translation>
    </message>
    <message>
        <source>Back to {usual} readers</source>
        <translation>Voltar a {usual} leituristas</translation>
    </message>
    <message>
        <source>Keep {now} readers</source>
        <translation>Manter {now} leituristas</translation>
    </message>
    <message>
        <source>Re-plan</source>
        <translation>Replanejar</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Calcular</translation>
    </message>
    <message>
        <source>Change readers</source>
        <translation>Alterar os leituristas</translation>
    </message>
    <message>
        <source>Measuring the work</source>
        <translation>Medindo o trabalho</translation>
    </message>
    <message>
        <source>Change the crew</source>
        <translation>Alterar a equipe</translation>
    </message>
    <message>
        <source>Use a compared crew</source>
        <translation>Usar uma equipe comparada</translation>
    </message>
</context>
<context>
    <name>StartScreen</name>
    <message>
        <source>From a street map to a route sheet for each meter reader.</source>
        <translation>Do mapa de ruas à folha de rota de cada leiturista.</translation>
    </message>
    <message>
        <source>Or drop a map or a district on this window.</source>
        <translation>Ou arraste um mapa ou um setor para esta janela.</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Arquivos recentes</translation>
    </message>
</context>
<context>
    <name>Steps</name>
    <message>
        <source>Next: {step}  →</source>
        <translation>Próximo: {step}  →</translation>
    </message>
</context>
<context>
    <name>StreetNameDialog</name>
    <message>
        <source>The selected segments take this name. Addresses with the old name still match.</source>
        <translation>Os trechos selecionados recebem este nome. Endereços com o nome antigo continuam sendo localizados.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
</context>
<context>
    <name>StreetsPanel</name>
    <message>
        <source>Streets</source>
        <translation>Ruas</translation>
    </message>
    <message>
        <source>Show the cut-off streets</source>
        <translation>Mostrar as ruas isoladas</translation>
    </message>
    <message>
        <source>For required streets with no meters and no reading time of their own</source>
        <translation>Para ruas a ler que não têm medidores nem tempo de leitura próprio</translation>
    </message>
    <message>
        <source>To change that, select streets</source>
        <translation>Para mudar isso, selecione ruas</translation>
    </message>
    <message>
        <source>Click them on the map, draw a box or a lasso, or choose:</source>
        <translation>Clique nelas no mapa, use o retângulo ou o laço, ou escolha:</translation>
    </message>
    <message>
        <source>By name…</source>
        <translation>Por nome…</translation>
    </message>
    <message>
        <source>By road class…</source>
        <translation>Por tipo de via…</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>A ler</translation>
    </message>
    <message>
        <source>Not required</source>
        <translation>Sem leitura</translation>
    </message>
    <message>
        <source>Reading time…</source>
        <translation>Tempo de leitura…</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mais</translation>
    </message>
    <message>
        <source>Reading rate</source>
        <translation>Ritmo de leitura</translation>
    </message>
    <message>
        <source>If you have a meter list, go on: it marks the streets for you.</source>
        <translation>Se você tem uma lista de medidores, siga em frente: ela marca as ruas para você.</translation>
    </message>
    <message>
        <source>Which streets are read?</source>
        <translation>Quais ruas têm leitura?</translation>
    </message>
    <message>
        <source>{required} of {total} segments are required: they must be read.</source>
        <translation>{required} de {total} trechos estão marcados para leitura.</translation>
    </message>
    <message>
        <source>That is {length} of street.</source>
        <translation>São {length} de ruas.</translation>
    </message>
    <message>
        <source>A benchmark&apos;s streets are as its file gives them.</source>
        <translation>As ruas de um benchmark ficam como estão no arquivo.</translation>
    </message>
    <message>
        <source>Segments cut off from the rest: {count}. No path leads to them from the main network, so they are read only if you mark them.</source>
        <translation>Trechos isolados do resto: {count}. Nenhum caminho leva a eles a partir da rede principal, e só são lidos se você os marcar.</translation>
    </message>
    <message>
        <source>{required} of {total} required</source>
        <translation>{required} de {total} a ler</translation>
    </message>
    <message>
        <source>Mark the selection ({count})</source>
        <translation>Marque a seleção ({count})</translation>
    </message>
    <message>
        <source>Then mark them</source>
        <translation>Depois, marque-as</translation>
    </message>
    <message>
        <source>Change the reading rate</source>
        <translation>Alterar o ritmo de leitura</translation>
    </message>
</context>
<context>
    <name>TileServer</name>
    <message>
        <source>{host} answers with the error {status}. Check the address, and its key if it has one.</source>
        <translation>{host} responde com o erro {status}. Confira o endereço e a chave, se houver.</translation>
    </message>
    <message>
        <source>{host} gives no usable answer. Check the address and your connection.</source>
        <translation>{host} não dá uma resposta utilizável. Confira o endereço e sua conexão.</translation>
    </message>
</context>
<context>
    <name>WorkloadGauge</name>
    <message>
        <source>Show these streets</source>
        <translation>Mostrar essas ruas</translation>
    </message>
    <message>
        <source>It fits: the plan in step 4 is for this crew.</source>
        <translation>Cabe: o plano da etapa 4 é para esta equipe.</translation>
    </message>
    <message>
        <source>Fewest readers that could do it: {count}.</source>
        <translation>Mínimo de leituristas para dar conta: {count}.</translation>
    </message>
    <message>
        <source>The plan in step 4 is for this crew, and has overtime.</source>
        <translation>O plano da etapa 4 é para esta equipe e tem hora extra.</translation>
    </message>
    <message>
        <source>It may not fit without those who are away.</source>
        <translation>Pode não caber sem os ausentes.</translation>
    </message>
    <message>
        <source>It may not fit. At least {count} readers are needed, and probably {likely}.</source>
        <translation>Pode não caber. São necessários pelo menos {count} leituristas, e provavelmente {likely}.</translation>
    </message>
    <message>
        <source>Readers needed: at least {count}, probably {likely}. A solve will tell.</source>
        <translation>Leituristas necessários: pelo menos {count}, provavelmente {likely}. O cálculo dirá.</translation>
    </message>
    <message>
        <source>With the way between streets, probably {likely} readers are needed.</source>
        <translation>Com o percurso entre as ruas, provavelmente são necessários {likely} leituristas.</translation>
    </message>
    <message>
        <source>Capacity: {available}.</source>
        <translation>Capacidade: {available}.</translation>
    </message>
    <message>
        <source>Work: {work}.</source>
        <translation>Trabalho: {work}.</translation>
    </message>
    <message>
        <source>Available: {available}.</source>
        <translation>Disponível: {available}.</translation>
    </message>
    <message>
        <source>Stops: {work}. A solve will tell the driving.</source>
        <translation>Paradas: {work}. O cálculo dirá o tempo de percurso.</translation>
    </message>
    <message>
        <source>Between streets: roughly {walks}.</source>
        <translation>Entre as ruas: cerca de {walks}.</translation>
    </message>
    <message>
        <source>Demand: {work}.</source>
        <translation>Demanda: {work}.</translation>
    </message>
</context>
<context>
    <name>Workspace</name>
    <message>
        <source>&amp;Tables</source>
        <translation>&amp;Tabelas</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>Trechos</translation>
    </message>
    <message>
        <source>Meters</source>
        <translation>Medidores</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Rotas</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Mudanças</translation>
    </message>
    <message>
        <source>Solve afresh</source>
        <translation>Calcular do zero</translation>
    </message>
    <message>
        <source>Re-plan with few changes</source>
        <translation>Replanejar com poucas mudanças</translation>
    </message>
    <message>
        <source>The plan is out of date: the district has changed since it was made.</source>
        <translation>O plano está desatualizado: o setor mudou depois que ele foi feito.</translation>
    </message>
    <message>
        <source>The plan is out of date: it gives work to someone who is away.</source>
        <translation>O plano está desatualizado: ele dá trabalho a quem está ausente.</translation>
    </message>
    <message>
        <source>The plan is out of date: someone who was away is back.</source>
        <translation>O plano está desatualizado: alguém que estava ausente voltou.</translation>
    </message>
</context>
</TS>
